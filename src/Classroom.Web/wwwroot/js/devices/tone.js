/** @type {AudioContext | undefined} */
let audio;

/**
 * @param {number} hertz
 * @param {number} milliseconds
 */
export function play(hertz, milliseconds) {
  audio ??= new AudioContext();
  const wave = new OscillatorNode(audio, { type: "square", frequency: Math.min(hertz, audio.sampleRate / 2) });
  wave.connect(new GainNode(audio, { gain: 0.04 })).connect(audio.destination);
  wave.start();
  wave.stop(audio.currentTime + Math.min(milliseconds, 5000) / 1000);
}
