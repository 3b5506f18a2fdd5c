// Uncompressed PNG (W3C PNG, RFC 1950 and 1951). Glyph images are small, and the platform's
// compressors are asynchronous.

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];

const bigEndian = (value: number) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function chunk(type: string, data: number[]): number[] {
  const body = [...new TextEncoder().encode(type), ...data];
  let crc = -1;
  for (const byte of body) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return [...bigEndian(data.length), ...body, ...bigEndian(~crc)];
}

function storedZlib(bytes: number[]): number[] {
  const parts = [[0x78, 1]];
  for (let start = 0; start < bytes.length; start += 0xffff) {
    const block = bytes.slice(start, start + 0xffff);
    const length = [block.length & 255, block.length >> 8];
    const last = start + block.length === bytes.length;
    parts.push(
      [last ? 1 : 0],
      length,
      length.map((byte) => byte ^ 255),
      block,
    );
  }
  let [a, b] = [1, 0];
  for (const byte of bytes) {
    a = (a + byte) % 65521;
    b = (b + a) % 65521;
  }
  return [...parts.flat(), ...bigEndian((b << 16) | a)];
}

/** Grey levels as a data URL. */
export function greyPng(levels: Uint8ClampedArray, width: number, height: number): string {
  const rows = Array.from({ length: height }, (_, row) => [
    0,
    ...levels.subarray(row * width, (row + 1) * width),
  ]);
  const bytes = [
    ...SIGNATURE,
    ...chunk("IHDR", [...bigEndian(width), ...bigEndian(height), 8, 0, 0, 0, 0]),
    ...chunk("IDAT", storedZlib(rows.flat())),
    ...chunk("IEND", []),
  ];
  return `data:image/png;base64,${btoa(bytes.map((byte) => String.fromCharCode(byte)).join(""))}`;
}
