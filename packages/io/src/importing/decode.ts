import { ImportError, InvalidArgumentError } from '@livegraph/core';
import { describe } from '@livegraph/core/internal';
import type { ImportJob } from './job';

/** What Windows-1252 has at 0x80 to 0x9F. Node 20's TextDecoder gives Latin-1's control codes there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const FOREIGN_FILES: [signature: number[], what: string][] = [
  [[0x50, 0x4b, 0x03, 0x04], 'a ZIP archive or an Excel workbook. Unpack it, or save it as CSV'],
  [[0xd0, 0xcf, 0x11, 0xe0], 'an Excel workbook. Save it as CSV'],
  [[0x1f, 0x8b], 'compressed with gzip. Unpack it first'],
  [[0xff, 0xfe, 0, 0], 'UTF-32. Save it as UTF-8'],
  [[0, 0, 0xfe, 0xff], 'UTF-32. Save it as UTF-8'],
];

function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

/** The encoding that the bytes show, by a byte-order mark or by the zeros that UTF-16 gives to ASCII. */
function evidentEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return 'utf-8';
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  const head = bytes.subarray(0, 1024);
  const [even, odd] = [0, 1].map(
    (parity) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length,
  );
  if (Math.max(even, odd) < Math.max(2, head.length / 20, 3 * Math.min(even, odd))) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The encoding that an XML declaration names. One that says UTF-8 or UTF-16 is often wrong, and adds nothing. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)["']/.exec(start)?.[1];
  try {
    return label && !/utf|ascii/i.test(label) ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}

/** The text, or `undefined` if the bytes are not valid in that encoding. */
function decodeAs(label: string, bytes: Uint8Array): string | undefined {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(label, { fatal: true });
  } catch {
    throw new InvalidArgumentError(
      `The encoding ${describe(label)} is unknown. Use a label such as 'utf-8'.`,
    );
  }
  try {
    const text = decoder.decode(bytes);
    if (decoder.encoding !== 'windows-1252') return text;
    return text.replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]);
  } catch {
    return undefined;
  }
}

/** Reads bytes that are not all UTF-8. Where most of them are, as after pasting files together, those stay so. */
function decodeLegacy(bytes: Uint8Array, job: ImportJob): string {
  const legacy = decodeAs('windows-1252', bytes) as string;
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  let leadOfUtf8 = 0;
  const mixed = legacy.replace(/[\u0080-\uFFFF]+/g, (run, start) => {
    const text = utf8.decode(bytes.subarray(start, start + run.length));
    const isValid = !text.includes('\uFFFD');
    leadOfUtf8 += isValid ? 1 : -1;
    return isValid ? text : run;
  });
  const what = leadOfUtf8 < 0 ? 'The file is not UTF-8, so it' : 'Part of the file is not UTF-8, and';
  job.warn(`${what} was read as Windows-1252. If names look wrong, set encoding.`);
  return leadOfUtf8 < 0 ? legacy : mixed;
}

function decodeBytes(bytes: Uint8Array, encoding: string | undefined, job: ImportJob): string {
  const foreign = FOREIGN_FILES.find(([signature]) => startsWith(bytes, signature));
  if (foreign) throw new ImportError(`The file is ${foreign[1]}.`);
  const known = encoding ?? evidentEncoding(bytes) ?? declaredEncoding(bytes);
  const text = decodeAs(known ?? 'utf-8', bytes);
  if (text !== undefined) return text;
  if (known)
    throw new ImportError(`The file is not valid ${known}. Set encoding to the one that it was saved in.`);
  if (bytes.includes(0))
    throw new ImportError('The file is not text. Save it as CSV or JSON, or set encoding.');
  return decodeLegacy(bytes, job);
}

/** Whether the input is bytes. `instanceof` would miss those from another realm, such as a frame. */
export function isBytes(input: unknown): input is Uint8Array {
  return ArrayBuffer.isView(input) && Object.prototype.toString.call(input) === '[object Uint8Array]';
}

/** The input as text without a byte-order mark. */
export function decode(input: string | Uint8Array, encoding: string | undefined, job: ImportJob): string {
  if (typeof input !== 'string' && !isBytes(input)) {
    throw new InvalidArgumentError(
      `The input is ${describe(input)}. Pass the file's content as a string or Uint8Array.`,
    );
  }
  const { maxBytes } = job.limits;
  // A character takes one to three bytes, so only a string near the limit needs measuring.
  const needsMeasuring = typeof input === 'string' && input.length <= maxBytes && input.length * 3 > maxBytes;
  if ((needsMeasuring ? new TextEncoder().encode(input) : input).length > maxBytes) {
    throw new ImportError(job.pastLimit('maxBytes', 'bytes'));
  }
  const text = typeof input === 'string' ? input : decodeBytes(input, encoding, job);
  return text.replace(/^\uFEFF+/, '');
}
