// Learners vote and report to a real server process. The server is then killed, and everything
// that was sent is looked for after a restart. DI_LAB_LEARNERS=1000,5000 sets the numbers that
// report, and DI_LAB_REPORT_SECONDS=2 how often each does.
import { availableParallelism, cpus } from 'node:os';
import { code, measureReports } from './class-load/reports.ts';
import { measureVote } from './class-load/vote.ts';

const sizes = (process.env.DI_LAB_LEARNERS ?? '100,1000,10000').split(',').map(Number);
const reportSeconds = Number(process.env.DI_LAB_REPORT_SECONDS ?? 10);
const format = (value) => value.toLocaleString('en', { maximumFractionDigits: value < 10 ? 2 : 0 });

function printTable(title, results) {
  const columns = Object.keys(results[0]);
  const body = results.map((row) => Object.values(row).map(format));
  console.log(`\n${title}\n`);
  for (const row of [columns, columns.map(() => '---:'), ...body]) {
    console.log(`| ${row.join(' | ')} |`);
  }
}

console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}`);
const vote = await measureVote(200, 2_000);
printTable('A vote, with every ballot sent within 2 s', [vote]);

const loads = [];
for (const size of sizes) loads.push(await measureReports(size, reportSeconds * 1000));
printTable(`Report to dashboard, ${code.length} bytes of code every ${reportSeconds} s`, loads);

for (const [index, larger] of loads.slice(1).entries()) {
  const ratio = (column) => format(larger[column] / loads[index][column]);
  console.log(
    `\n${ratio('Learners')} times the learners, up to ${format(larger.Learners)}: ` +
      `${ratio('p95 (ms)')} times the p95, ${ratio('CPU for each report (ms)')} times the CPU ` +
      `for each report, ${ratio('Memory (MB)')} times the memory.`,
  );
}

if ([vote, ...loads].some((row) => row.Lost + row['Failed requests'] > 0)) {
  console.error('Some requests failed, or something was lost.');
  process.exitCode = 1;
}
