import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type YAMLError } from 'yaml';
import { z } from 'zod';
import type { Report } from './course-error.ts';
import { closest } from './suggest.ts';

type Path = readonly PropertyKey[];

export interface ParsedYaml<Data> {
  readonly data: Data;
  /** The line of a field or list item, or else of the nearest one around it. */
  lineOf(...path: Path): number | undefined;
}

/**
 * Undefined if the text is not YAML or does not fit the schema; each cause is reported.
 * Values reach the schema as strings: see `yaml-fields.ts`.
 */
export function parseYaml<Schema extends z.ZodObject>(
  text: string,
  schema: Schema,
  file: string,
  report: Report,
): ParsedYaml<z.output<Schema>> | undefined {
  const lineCounter = new LineCounter();
  const source = withPlainSpaces(text);
  const document = parseDocument(source, { schema: 'failsafe', lineCounter, prettyErrors: false });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const [error] = document.errors;
  if (error) {
    const line = lineAt(error.pos[0]);
    report(file, describeSyntaxError(error, source.split('\n')[line - 1] ?? ''), line);
    return undefined;
  }

  let values: unknown;
  try {
    values = withoutBlanks(document.toJS()) ?? {};
  } catch (cause) {
    report(file, `Invalid YAML: ${(cause as Error).message}. Quote a value that starts with *.`);
    return undefined;
  }

  const lineOf = (...path: Path): number | undefined => {
    const offset = offsetOf(document.contents, path);
    return offset === undefined ? undefined : lineAt(offset);
  };
  const result = schema.safeParse(values, { reportInput: true });
  if (result.success) return { data: result.data, lineOf };

  // Another version has other fields, so nothing else about the file is worth saying.
  const { issues } = result.error;
  const version = issues.filter(({ path, code }) => path[0] === 'version' && code === 'custom');
  for (const issue of version.length > 0 ? version : issues) {
    if (issue.code !== 'unrecognized_keys') {
      report(file, describeIssue(issue), lineOf(...issue.path));
      continue;
    }
    for (const key of issue.keys) {
      report(file, describeUnknownField(key, issue.path, schema), lineOf(...issue.path, key));
    }
  }
  return undefined;
}

/** A field with nothing after its colon has no value. It keeps its name, which may be mistyped. */
function withoutBlanks(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutBlanks);
  if (!value || typeof value !== 'object') return value || undefined;
  return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, withoutBlanks(it)]));
}

/** Text pasted from a web page has no-break spaces where YAML's structure needs plain ones. */
export function withPlainSpaces(yaml: string): string {
  const space = '[\\p{Zs}\\t]';
  const structure = `^${space}*(-${space}+)*([\\w-]+${space}*:${space}+)?|${space}+$`;
  return yaml.replace(new RegExp(structure, 'gmu'), (found) => found.replace(/\p{Zs}/gu, ' '));
}

function describeSyntaxError({ code, message }: YAMLError, line: string): string {
  if (code === 'TAB_AS_INDENT' || /^ *\t/.test(line)) {
    return 'Invalid YAML: this line is indented with a tab. Indent with spaces.';
  }
  if (line.startsWith('```')) return 'Invalid YAML: remove the lines with ```, which are Markdown.';
  if (code === 'DUPLICATE_KEY') return 'Invalid YAML: this field is given twice. Keep one.';
  if (code === 'MULTIPLE_DOCS') return 'Invalid YAML: a second document starts here. Remove it.';
  if (/^\s*\w+:[^\s/]/.test(line)) return 'Invalid YAML: put a space after the colon.';
  const fix = /:\s+[“„‘«]/.test(line)
    ? 'Curly quotes do not count as quotes: use straight ones (").'
    : 'Put quotes round a value that holds a colon, and indent with spaces.';
  return `Invalid YAML: ${message}. ${fix}`;
}

const shapes: Readonly<Record<string, string>> = {
  array: 'a list, with "- " before each item',
  object: 'fields, one "name: value" a line',
  string: 'one value. Put quotes round text that holds a colon or starts with [ or {',
};

function describeIssue(issue: z.core.$ZodIssue): string {
  const field = nameOf(issue.path);
  if (issue.code !== 'invalid_type' || !Object.hasOwn(shapes, issue.expected)) {
    return `Correct the field "${field}". ${issue.message}.`;
  }
  if (issue.input === undefined) {
    return typeof issue.path.at(-1) === 'number'
      ? `An item of "${field}" is empty. Fill it in or remove it.`
      : `Add the field "${field}", with a value.`;
  }
  return `${field ? `The field "${field}"` : 'This file'} must hold ${shapes[issue.expected]}.`;
}

function describeUnknownField(key: string, path: Path, schema: z.ZodType): string {
  const fields = fieldsAt(schema, path);
  const meant = closest(key, fields);
  const guess = meant ? ` Did you mean "${meant}"?` : '';
  return `There is no field "${nameOf([...path, key])}".${guess} The fields are ${fields.join(', ')}.`;
}

function nameOf(path: Path): string {
  return path.filter((step) => typeof step === 'string').join('.');
}

function fieldsAt(schema: z.core.$ZodType | undefined, path: Path): string[] {
  const [step, ...rest] = path;
  if (schema instanceof z.ZodObject) {
    return step === undefined
      ? Object.keys(schema.shape)
      : fieldsAt(schema.shape[String(step)], rest);
  }
  if (schema instanceof z.ZodArray) return fieldsAt(schema.element, rest);
  const isWrapper = schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault;
  return isWrapper ? fieldsAt(schema.unwrap(), path) : [];
}

function offsetOf(node: unknown, [step, ...rest]: Path): number | undefined {
  const pair = isMap(node)
    ? node.items.find(({ key }) => isScalar(key) && key.value === step)
    : undefined;
  const item = isSeq(node) && typeof step === 'number' ? node.items[step] : undefined;
  const start = pair?.key ?? item;
  return isNode(start) ? (offsetOf(pair?.value ?? item, rest) ?? start.range?.[0]) : undefined;
}
