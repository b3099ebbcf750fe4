import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { pretrainOnExamples } from '../diagnosis/failures/examples.js';
import { pretrainOnPhrasings } from '../dialogue/language/model.js';
import { BUILT_IN_RULES } from './files.js';
import { loadRulebook, precompileRulebook } from './load.js';
import { ruleFileSchema } from './rule-file.js';

// The last step of the build.
await precompileRulebook();
pretrainOnPhrasings(await loadRulebook());
pretrainOnExamples();

const editorSchema = z.toJSONSchema(ruleFileSchema, { io: 'input', target: 'draft-7' });
writeFileSync(join(BUILT_IN_RULES, 'schema.json'), `${JSON.stringify(editorSchema, null, 2)}\n`);
