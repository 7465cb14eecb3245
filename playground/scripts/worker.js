// Runs the engine away from the page. The first message is its code, and each later one a request.
import load from 'gcs-engine';

/** @type {ReturnType<typeof load> | undefined} */
let loading;

onmessage = async (/** @type {MessageEvent<Uint8Array>} */ { data }) => {
  if (!loading) {
    loading = load({ wasmBinary: data });
    loading.then(() => postMessage({ isReady: true })).catch(() => {});
    return;
  }
  try {
    const engine = await loading;
    const input = engine._gcs_input(data.length) >>> 0;
    engine.HEAPU8.set(data, input);
    const size = engine._gcs_answer();
    const output = engine._gcs_output() >>> 0;
    const text = new TextDecoder().decode(engine.HEAPU8.subarray(output, output + Math.abs(size)));
    postMessage(size < 0 ? { error: text } : { text });
  } catch (error) {
    postMessage({ error: String(error), isBroken: true });
  }
};
