import { Command } from 'commander';
import { dataOption } from './options.ts';

export function backupCommand(): Command {
  return new Command('backup')
    .description('copy the class database to a new file, also while the server runs')
    .argument('<file>', 'where to write the copy')
    .addOption(dataOption())
    .action(async (file: string, { data }: { data: string }) => {
      const { backUpDatabase } = await import('../../server/classes/storage/open-database.ts');
      backUpDatabase(data, file);
      console.log(`Wrote ${file}`);
    });
}
