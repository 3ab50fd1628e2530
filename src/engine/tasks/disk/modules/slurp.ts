import { b64encode } from '../../../python/stdlib/base64.js';
import { Bytes } from '../../../python/types/bytes.js';
import { ON, fail, module, pathOption } from '../module.js';
import { textOf } from '../text.js';

export default module({
  options: { src: pathOption('slurp'), armor: ON },
  run({ src, armor }, { disk }) {
    const { kind, data } = disk.at(src) ?? fail(`File not found: ${src}`);
    if (kind === 'directory') fail(`Source is a directory and must be a file: ${src}`);
    const content = armor ? b64encode(new Bytes(data)) : textOf(data);
    return { content, source: src, encoding: armor ? 'base64' : 'utf-8' };
  },
});
