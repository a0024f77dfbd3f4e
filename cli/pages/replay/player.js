// The clock of the replay.

export const speeds = [1, 2, 5, 10, 20, 50, 200, 1000, 10000];

export class Player {
  /**
   * @param {number} length The plan's commands.
   * @param {() => void} onChange
   */
  constructor(length, onChange) {
    const longestShowInSeconds = 30;
    this.length = length;
    this.onChange = onChange;
    /** A step, or while playing a moment between two. */
    this.time = 0;
    /** Commands per second. */
    this.speed = speeds.find((speed) => speed >= 10 && length / speed <= longestShowInSeconds) ?? 10;
    /** @type {number | null} The animation frame that is awaited. */
    this.frame = null;
  }

  /** @returns {boolean} */
  get isPlaying() {
    return this.frame !== null;
  }

  /** @returns {number} */
  get step() {
    return Math.round(this.time);
  }

  /**
   * Pauses at `step`, or as near to it as the plan goes.
   * @param {number} step
   * @returns {void}
   */
  seek(step) {
    if (this.frame !== null) cancelAnimationFrame(this.frame);
    this.frame = null;
    this.time = Math.max(0, Math.min(this.length, step));
    this.onChange();
  }

  /** @returns {void} */
  toggle() {
    if (this.isPlaying) return this.seek(this.step);
    if (this.time === this.length) this.time = 0;
    this.#playFrom(performance.now());
  }

  /**
   * @param {number} notches Up or down the list of speeds.
   * @returns {void}
   */
  shiftSpeed(notches) {
    this.speed = speeds[speeds.indexOf(this.speed) + notches] ?? this.speed;
    this.onChange();
  }

  /**
   * @param {number} then In milliseconds.
   * @returns {void}
   */
  #playFrom(then) {
    this.frame = requestAnimationFrame((now) => {
      this.time += (Math.max(0, now - then) / 1000) * this.speed;
      if (this.time >= this.length) this.seek(this.length);
      else this.#playFrom(now);
    });
    this.onChange();
  }
}
