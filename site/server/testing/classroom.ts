import {
  InstructorClient,
  LearnerClient,
  OperatorClient,
} from '../../shared/class-protocol/client.ts';
import { newSecret } from '../../shared/class-protocol/secret.ts';

/** Creates a class on a running server, with a short way to join it. */
export async function openClass({ url, operatorKey }, track = 'short') {
  const operator = new OperatorClient(url, operatorKey);
  const { class: created, instructorKey } = await operator.createClass({ title: 'Monday', track });
  const { code, pass } = created.invitation;
  async function onNewDevice(enter) {
    const token = newSecret();
    const client = new LearnerClient(url, token);
    const { learner } = await enter(client);
    return Object.assign(client, { token, id: learner.id });
  }
  const join = (name) => onNewDevice((client) => client.join({ code, name }));
  const resume = (resumeCode) => onNewDevice((client) => client.resume(resumeCode));
  const instructor = new InstructorClient(url, instructorKey);
  const change = async (fields) =>
    instructor.change({ version: (await instructor.room()).class.version, ...fields });
  return { id: created.id, code, pass, operator, instructor, instructorKey, join, resume, change };
}

/** Reads a stream up to the first value that passes the test. */
export async function until(stream, test) {
  for (;;) {
    const { done, value } = await stream.next();
    if (done) throw new Error('The stream ended.');
    if (test(value)) return value;
  }
}

export function report(sequence, fields = {}) {
  return {
    exercise: 'seams/1',
    sequence,
    status: 'working',
    solutionViewed: false,
    failedChecks: 0,
    failing: [],
    ...fields,
  };
}

export const withCode = (code) => ({ work: { files: { 'main.ts': code } } });
