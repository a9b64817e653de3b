/**
 * Each entry takes the database one version further; `PRAGMA user_version` counts those applied.
 * Never edit an entry: add one, and commit a sample database of the new version.
 */
export const migrations: readonly string[] = [
  `CREATE TABLE classes (
     id TEXT PRIMARY KEY,
     key_hash TEXT NOT NULL UNIQUE,
     code TEXT NOT NULL UNIQUE,
     pass TEXT NOT NULL,
     title TEXT NOT NULL,
     track TEXT NOT NULL,
     lessons TEXT NOT NULL,
     created_at INTEGER NOT NULL,
     version INTEGER NOT NULL DEFAULT 1,
     pointer TEXT,
     solutions_held INTEGER NOT NULL DEFAULT 0,
     joining_open INTEGER NOT NULL DEFAULT 1
   );
   CREATE TABLE learners (
     id TEXT PRIMARY KEY,
     class_id TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
     token_hash TEXT NOT NULL UNIQUE,
     name TEXT NOT NULL,
     joined_at INTEGER NOT NULL,
     work_bytes INTEGER NOT NULL DEFAULT 0,
     help_sequence INTEGER NOT NULL DEFAULT 0,
     help TEXT,
     UNIQUE (class_id, name)
   );
   CREATE TABLE spent_tokens (
     token_hash TEXT PRIMARY KEY,
     class_id TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
     reason TEXT NOT NULL
   );
   CREATE INDEX spent_tokens_by_class ON spent_tokens (class_id);
   CREATE TABLE progress (
     learner_id TEXT NOT NULL REFERENCES learners ON DELETE CASCADE,
     exercise TEXT NOT NULL,
     sequence INTEGER NOT NULL,
     status TEXT NOT NULL,
     solution_viewed INTEGER NOT NULL,
     failed_checks INTEGER NOT NULL,
     failing TEXT NOT NULL,
     updated_at INTEGER NOT NULL,
     work_bytes INTEGER NOT NULL,
     work TEXT,
     PRIMARY KEY (learner_id, exercise)
   );`,

  `CREATE TABLE devices (
     token_hash TEXT PRIMARY KEY,
     learner_id TEXT NOT NULL REFERENCES learners ON DELETE CASCADE,
     work_version INTEGER NOT NULL DEFAULT 0,
     sealed_code TEXT
   );
   CREATE INDEX devices_by_learner ON devices (learner_id);
   INSERT INTO devices (token_hash, learner_id) SELECT token_hash, id FROM learners;

   CREATE TABLE resume_codes (
     code_hash TEXT PRIMARY KEY,
     learner_id TEXT NOT NULL REFERENCES learners ON DELETE CASCADE
   );
   CREATE INDEX resume_codes_by_learner ON resume_codes (learner_id);

   ALTER TABLE progress ADD last_check TEXT;
   ALTER TABLE progress ADD work_device TEXT NOT NULL DEFAULT '';
   ALTER TABLE progress ADD work_at INTEGER NOT NULL DEFAULT 0;
   ALTER TABLE progress ADD outdated_work_at INTEGER;
   ALTER TABLE progress ADD version INTEGER NOT NULL DEFAULT 1;
   UPDATE progress SET
     last_check = work ->> '$.results.status',
     work_device = (SELECT token_hash FROM learners WHERE id = learner_id),
     work_at = updated_at;
   CREATE INDEX progress_bytes ON progress (learner_id, work_bytes);
   CREATE INDEX progress_passed ON progress (learner_id, exercise, status) WHERE status = 'passed';

   CREATE TABLE device_reports (
     learner_id TEXT NOT NULL REFERENCES learners ON DELETE CASCADE,
     exercise TEXT NOT NULL,
     device TEXT NOT NULL,
     sequence INTEGER NOT NULL,
     passed INTEGER NOT NULL,
     code_hash TEXT,
     code_at INTEGER NOT NULL,
     received_at INTEGER NOT NULL,
     PRIMARY KEY (learner_id, exercise, device)
   ) WITHOUT ROWID;
   INSERT INTO device_reports
     SELECT learner_id, exercise, work_device, sequence, status = 'passed', NULL, work_at, work_at
     FROM progress;

   CREATE TABLE passes (
     learner_id TEXT NOT NULL REFERENCES learners ON DELETE CASCADE,
     exercise TEXT NOT NULL,
     bytes INTEGER NOT NULL,
     code TEXT NOT NULL,
     PRIMARY KEY (learner_id, exercise)
   );
   INSERT INTO passes
     SELECT learner_id, exercise, 0, json_object('files', work -> '$.files', 'at', work_at)
     FROM progress
     WHERE status = 'passed' AND last_check = 'passed' AND NOT work ->> '$.results.stale';
   UPDATE passes SET bytes = length(CAST(code AS BLOB));

   CREATE TABLE earlier_drafts (
     learner_id TEXT NOT NULL REFERENCES learners ON DELETE CASCADE,
     exercise TEXT NOT NULL,
     bytes INTEGER NOT NULL,
     drafts TEXT NOT NULL,
     PRIMARY KEY (learner_id, exercise)
   );

   CREATE TABLE new_learners (
     id TEXT PRIMARY KEY,
     class_id TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
     name TEXT NOT NULL,
     joined_at INTEGER NOT NULL,
     work_bytes INTEGER NOT NULL DEFAULT 0,
     work_version INTEGER NOT NULL DEFAULT 0,
     help_sequence INTEGER NOT NULL DEFAULT 0,
     help TEXT,
     reply TEXT,
     version INTEGER NOT NULL DEFAULT 1,
     UNIQUE (class_id, name)
   );
   INSERT INTO new_learners
     SELECT id, class_id, name, joined_at,
       work_bytes + (SELECT total(bytes) FROM passes WHERE learner_id = id), 1,
       help_sequence, help, NULL, 1
     FROM learners ORDER BY rowid;
   DROP TABLE learners;
   ALTER TABLE new_learners RENAME TO learners;

   ALTER TABLE classes ADD work_bytes INTEGER NOT NULL DEFAULT 0;
   UPDATE classes SET work_bytes = (SELECT total(work_bytes) FROM learners WHERE class_id = classes.id);
   CREATE TRIGGER count_changed_work AFTER UPDATE OF work_bytes ON learners BEGIN
     UPDATE classes SET work_bytes = work_bytes + new.work_bytes - old.work_bytes WHERE id = old.class_id;
   END;
   CREATE TRIGGER count_deleted_work AFTER DELETE ON learners BEGIN
     UPDATE classes SET work_bytes = work_bytes - old.work_bytes WHERE id = old.class_id;
   END;

   ALTER TABLE classes ADD announcement TEXT;
   CREATE TABLE spotlights (
     class_id TEXT PRIMARY KEY REFERENCES classes ON DELETE CASCADE,
     learner_id TEXT NOT NULL UNIQUE REFERENCES learners ON DELETE CASCADE,
     exercise TEXT NOT NULL,
     work TEXT NOT NULL
   );

   CREATE TABLE votes (
     id TEXT PRIMARY KEY,
     class_id TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
     phase TEXT NOT NULL,
     round INTEGER NOT NULL,
     correct INTEGER NOT NULL,
     question TEXT NOT NULL
   );
   CREATE INDEX votes_by_class ON votes (class_id, phase);
   CREATE TABLE ballots (
     vote_id TEXT NOT NULL REFERENCES votes ON DELETE CASCADE,
     round INTEGER NOT NULL,
     learner_id TEXT NOT NULL REFERENCES learners ON DELETE CASCADE,
     choice INTEGER NOT NULL,
     sequence INTEGER NOT NULL,
     PRIMARY KEY (vote_id, round, learner_id)
   ) WITHOUT ROWID;
   CREATE INDEX ballots_by_learner ON ballots (learner_id);

   CREATE TABLE answers (
     learner_id TEXT NOT NULL REFERENCES learners ON DELETE CASCADE,
     prediction TEXT NOT NULL,
     revision TEXT NOT NULL,
     choice TEXT NOT NULL,
     at INTEGER NOT NULL,
     PRIMARY KEY (learner_id, prediction)
   ) WITHOUT ROWID;`,
];
