import type { Drawing } from '../src/runtime/panel/protocol';

/** The SVG as a PNG. Unlike the worker, a browser has fonts for all scripts. */
export async function rasterise({ svg, width, height }: Drawing): Promise<Uint8Array> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(width, height);
    canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
    const png = await canvas.convertToBlob({ type: 'image/png' });
    return new Uint8Array(await png.arrayBuffer());
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
