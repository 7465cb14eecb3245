// What Emscripten makes of playground/engine/.
declare module 'gcs-engine' {
  export interface Instance {
    HEAPU8: Uint8Array;
    _gcs_input(size: number): number;
    _gcs_answer(): number;
    _gcs_output(): number;
  }
  export default function load(options: { wasmBinary: Uint8Array }): Promise<Instance>;
}
