import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gradingOf, readAnswers, readWorkFile, tasksNamed } from '../exercise.js';
import { type Lab, type LinkFields, load, readAddress } from '../index.js';
import { methodNamed, readingNamed } from '../names.js';
import { type Command, JSON_OPTION, Refused, STATUS } from './command.js';
import { readText } from './grammar-file.js';
import { print, warn } from './terminal.js';

/** From a link, a file of ours, or a file that holds a link. */
async function fieldsFrom(source: string): Promise<LinkFields> {
  const text = /^(https?|file):.*#/.test(source) ? source : await readText(source);
  const fields = readWorkFile(text) ?? readAddress(text);
  if (!fields) throw new Error('This is neither a ParseLab file nor a link to an exercise.');
  return fields;
}

function filesIn(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const entries = readdirSync(path, { withFileTypes: true }).filter(
    (entry) => !entry.name.startsWith('.') && !entry.isSymbolicLink(),
  );
  return entries
    .map(({ name }) => join(path, name))
    .sort()
    .flatMap(filesIn);
}

/** The number of mistakes in each task, or null for one that was not begun. Only the answers come from the student. */
function mistakesOf(lab: Lab, exercise: LinkFields, handedIn: LinkFields): (number | null)[] {
  if (handedIn.grammar?.trim() !== exercise.grammar?.trim()) throw new Error('These answers are for another grammar.');
  const answers = readAnswers(handedIn.answers);
  if (!answers) throw new Error('The answers in it are damaged.');
  return tasksNamed(exercise.tasks).map((task) => {
    if (answers[task] === undefined) return null;
    const source = {
      grammar: exercise.grammar ?? '',
      reading: readingNamed(exercise.reading),
      method: methodNamed(exercise.method) ?? 'lalr1',
    };
    const reply = lab.request({ op: 'grade', ...source, ...gradingOf(task, answers, exercise), count: 0 });
    if (!reply.ok) throw new Error(reply.error.message);
    return reply.mistakeCount;
  });
}

/** A name that begins like a formula gets a quote mark, so that a spreadsheet leaves it alone. */
function csvField(value: string | number | null): string {
  const text = String(value ?? '').replace(/^(?=\s*[-+=@])/, "'");
  return /[",;\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const grade: Command = {
  summary: 'Mark answer files, or folders of them, against an exercise, and write CSV.',
  operands: 'EXERCISE ANSWERS…',
  mostOperands: Infinity,
  options: JSON_OPTION,
  async run({ operands: [source, ...paths], has }) {
    if (source === undefined || paths.length === 0)
      throw new Refused('Name the exercise, as a file or a link, and then the answer files or their folder.');
    const exercise = await fieldsFrom(source).catch((error) => {
      throw error instanceof Refused ? error : new Refused(`${source.slice(0, 80)}: error: ${error.message}`);
    });
    const tasks = tasksNamed(exercise.tasks);
    if (tasks.length === 0) throw new Refused('The exercise has no tasks. Make it under Learn in the playground.');

    const lab = await load();
    let status: number = STATUS.yes;
    if (!has('json')) print(['file', 'score', 'out of', ...tasks.map((task) => `mistakes in ${task}`), 'error'].join());
    for (const file of paths.flatMap(filesIn)) {
      let mistakes: (number | null)[] = tasks.map(() => null);
      let error: string | null = null;
      try {
        mistakes = mistakesOf(lab, exercise, await fieldsFrom(file));
      } catch (fault) {
        error = (fault as Error).message;
        warn(fault instanceof Refused ? error : `${file}: error: ${error}`);
        status = STATUS.no;
      }
      const score = error === null ? mistakes.filter((count) => count === 0).length : null;
      const report = {
        file,
        score,
        total: tasks.length,
        mistakes: Object.fromEntries(tasks.map((task, at) => [task, mistakes[at]])),
        error,
      };
      print(
        has('json') ? JSON.stringify(report) : [file, score, tasks.length, ...mistakes, error].map(csvField).join(),
      );
    }
    return status;
  },
};
