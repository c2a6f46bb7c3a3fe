const volume = 0.04;
const longestMilliseconds = 5000;

/** @type {AudioContext | undefined} */
let audio;

/**
 * @param {number} hertz
 * @param {number} milliseconds
 */
export function play(hertz, milliseconds) {
  audio ??= new AudioContext();
  const wave = new OscillatorNode(audio, { type: "square", frequency: Math.min(hertz, audio.sampleRate / 2) });
  wave.connect(new GainNode(audio, { gain: volume })).connect(audio.destination);
  wave.start();
  wave.stop(audio.currentTime + Math.min(milliseconds, longestMilliseconds) / 1000);
}
