import { isGrave } from './vocabulary.js';

/** What pruning needs to know of an incident. */
interface Prunable {
  gravity: 'fatal' | 'error' | 'warning' | 'note';
  logger?: string;
  message: { text: string };
  chain: { type: string; text: string }[];
  omitted?: number;
}

// Each shelf has room of its own, so that no flood on one can push anything off another.
const ROOM = { fatal: 30, grave: 60, error: 60, warning: 100, note: 300 };
export const MAX_INCIDENTS = Object.values(ROOM).reduce((sum, room) => sum + room);

/** Keeps a bounded choice, in order. A dropped incident is counted into the `omitted` of one that stays. */
export function prune<T extends Prunable>(incidents: T[]): T[] {
  const dropped = new Set<T>();
  const omitted = new Map<T, number>();
  for (const [shelf, members] of Map.groupBy(incidents, shelfOf)) {
    if (members.length <= ROOM[shelf]) continue;
    const ranked = rarestFirst(members);
    const kept = ranked.slice(0, ROOM[shelf]);
    const heirs = new Map(kept.map((incident) => [familyOf(incident), incident]));
    for (const incident of ranked.slice(ROOM[shelf])) {
      const heir = heirs.get(familyOf(incident)) ?? kept[0] ?? incident;
      omitted.set(heir, (omitted.get(heir) ?? heir.omitted ?? 0) + 1 + (incident.omitted ?? 0));
      dropped.add(incident);
    }
  }
  return incidents
    .filter((incident) => !dropped.has(incident))
    .map((incident) => (omitted.has(incident) ? { ...incident, omitted: omitted.get(incident) } : incident));
}

function shelfOf({ gravity, message, chain }: Prunable): keyof typeof ROOM {
  return gravity !== 'fatal' && isGrave(chain.at(-1)?.text ?? message.text) ? 'grave' : gravity;
}

function familyOf({ logger, chain }: Prunable): string {
  return `${logger} ${chain.at(-1)?.type}`;
}

/** Takes turns among families, each giving its first and last members before those in between. */
function rarestFirst<T extends Prunable>(members: T[]): T[] {
  const turns = new Map<T, number>();
  for (const family of Map.groupBy(members, familyOf).values()) {
    for (const [index, incident] of family.entries()) turns.set(incident, fromNearerEnd(index, family));
  }
  return members
    .map((incident, index) => ({ incident, turn: turns.get(incident) ?? 0, place: fromNearerEnd(index, members) }))
    .sort((left, right) => left.turn - right.turn || left.place - right.place)
    .map(({ incident }) => incident);
}

function fromNearerEnd(index: number, list: unknown[]): number {
  return Math.min(index, list.length - 1 - index);
}
