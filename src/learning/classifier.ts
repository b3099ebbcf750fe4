const EPOCHS = 10;
const LEARNING_RATE = 0.3;
/** Each pass hides this share of an example's features, so that no answer comes to rest on a single word. */
const DROPOUT = 0.35;
/** At full weight, the cues drown out what the examples teach. */
const CUE_SCALE = 0.6;

/** Each feature that a text has, and how much it counts. */
export type Features = Map<string, number>;

export interface Example<Label> {
  label: Label;
  features: Features;
}

/** What a feature says for a label, whatever the examples teach. */
export interface Cue<Label> {
  label: Label;
  feature: string;
  weight: number;
}

/** For each feature, one weight for each label. */
export type Weights = Map<string, Float32Array>;
export type LearntWeights = Pick<Weights, 'get'>;

interface Input {
  /** One for each label. */
  weights: Float32Array;
  value: number;
}

/**
 * Logistic regression over sparse features. The cues give the broad strokes, and the examples teach what they get
 * wrong. The same input always gives the same weights.
 */
export class Classifier<Label> {
  readonly weights: Weights = new Map();

  constructor(
    private readonly labels: Label[],
    private readonly cues: Cue<Label>[],
    /** From an earlier training, in place of `learn`. */
    private readonly learnt?: LearntWeights,
  ) {}

  learn(examples: Example<Label>[]): void {
    const random = seededRandom();
    const rows = examples.map(({ label, features }) => ({
      target: this.labels.indexOf(label),
      cued: this.cuedScores(features),
      inputs: [...features].map(([feature, value]) => ({ weights: this.weightsOf(feature), value })),
    }));
    for (let epoch = 0; epoch < EPOCHS; epoch++) {
      const rate = LEARNING_RATE * (1 - epoch / EPOCHS);
      const shuffled = rows.map((row) => ({ row, place: random() })).sort((a, b) => a.place - b.place);
      for (const { row } of shuffled) {
        const inputs = row.inputs.filter(() => random() >= DROPOUT);
        const errors = probabilities(row.cued, inputs).map((guess, label) => Number(label === row.target) - guess);
        for (const { weights, value } of inputs) addScaled(weights, errors, rate * value);
      }
    }
  }

  /** Every label with its probability, the likeliest first. */
  rank(features: Features): { label: Label; probability: number }[] {
    const inputs = [...features].flatMap(([feature, value]) => {
      const weights = (this.learnt ?? this.weights).get(feature);
      return weights ? [{ weights, value: value * (1 - DROPOUT) }] : [];
    });
    const likelihoods = probabilities(this.cuedScores(features), inputs);
    return this.labels
      .map((label, index) => ({ label, probability: likelihoods[index] ?? 0 }))
      .sort((a, b) => b.probability - a.probability);
  }

  private cuedScores(features: Features): number[] {
    const present = this.cues.filter(({ feature }) => features.has(feature));
    return this.labels.map(
      (label) => CUE_SCALE * present.reduce((sum, cue) => sum + (cue.label === label ? cue.weight : 0), 0),
    );
  }

  private weightsOf(feature: string): Float32Array {
    return this.weights.getOrInsertComputed(feature, () => new Float32Array(this.labels.length));
  }
}

function probabilities(cued: number[], inputs: Input[]): number[] {
  const scores = [...cued];
  for (const { weights, value } of inputs) addScaled(scores, weights, value);
  const odds = scores.map((score) => Math.exp(score));
  const total = odds.reduce((sum, odd) => sum + odd, 0);
  return odds.map((odd) => odd / total);
}

function addScaled(sums: number[] | Float32Array, terms: number[] | Float32Array, scale: number): void {
  for (let index = 0; index < sums.length; index++) sums[index] = (sums[index] ?? 0) + scale * (terms[index] ?? 0);
}

/** The Park-Miller generator. */
function seededRandom(): () => number {
  const modulus = 2 ** 31 - 1;
  let seed = 1;
  return () => {
    seed = (seed * 48_271) % modulus;
    return seed / modulus;
  };
}
