import type { Category } from '../../rulebook/categories.js';
import { sparkTable } from '../../rulebook/spark-table.js';

interface Condition {
  sqlState?: string | null;
  /** Null for a wrapper, which says nothing of the cause. */
  category: Category | null;
}

export interface Placing {
  category: Category;
  /** Spark defines the condition, so its category was chosen for it rather than for its SQLSTATE. */
  byName: boolean;
  condition?: string;
  sqlState?: string;
}

const CONDITION = /\[([A-Z_][A-Z\d_]{3,120}(?:\.[A-Z\d_]{1,120})?)\]/g;
const SQL_STATE = /\bSQL ?STATE[:=]? ?([\dA-Z]{5})\b/i;
const CLASS_LENGTH = 2;
const MIN_AGREEMENT = 0.6;

const knownConditions = sparkTable<Condition>('conditions.json');
const sqlStateClasses = sparkTable<Category>('sqlstate-classes.json');

/** Places a message by the innermost error condition that it names, or else by its SQLSTATE. */
export function placeByCondition(text: string): Placing | undefined {
  const names = [...text.matchAll(CONDITION)].map(([, name = '']) => name).reverse();
  const sqlState = SQL_STATE.exec(text)?.[1];
  for (const condition of names) {
    const known = knownConditions().get(condition) ?? knownConditions().get(condition.replace(/\..*/, ''));
    if (known?.category) {
      return { category: known.category, byName: true, condition, sqlState: known.sqlState ?? sqlState };
    }
    // The SQLSTATE in this text may be the wrapper's own.
    if (known && known.sqlState === sqlState) return undefined;
  }
  if (!sqlState) return undefined;
  const category = usualCategory(sqlState) ?? sqlStateClasses().get(sqlState.slice(0, CLASS_LENGTH));
  return category && { category, byName: false, condition: names[0], sqlState };
}

/** The category of most of Spark's conditions with this SQLSTATE. */
function usualCategory(sqlState: string): Category | undefined {
  const peers = [...knownConditions().values()].filter((condition) => condition.sqlState === sqlState);
  const groups = [...Map.groupBy(peers, ({ category }) => category)];
  return groups.find(([, members]) => members.length >= MIN_AGREEMENT * peers.length)?.[0] ?? undefined;
}
