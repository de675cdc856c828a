// The issue of a union says little, such as `Invalid input`. It holds the issues of each branch that was tried.
import { firstItemsOf, isArray, read } from '../values/read.js';
import { type Issue, readIssues } from './issues.js';

const MAX_BRANCHES = 10;

/** The issues of all branches. Each has a path of its own, which may start at the union or at the input. */
export const branchIssuesOf = ({ source }: Issue): Issue[] => {
  const lists = [
    ...branchesIn(read(source, 'errors')),
    ...branchesIn(read(source, 'unionErrors')).map((error) => read(error, 'issues')),
    read(source, 'issues'),
    read(read(source, 'context'), 'details'),
  ];
  return lists.filter(isArray).flatMap((list) => readIssues(list, 'issues', '').list);
};

const branchesIn = (list: unknown): unknown[] => firstItemsOf(list, MAX_BRANCHES);
