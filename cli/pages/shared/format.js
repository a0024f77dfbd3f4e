// How numbers are written.
import { formatNumber } from "./page.js";

/**
 * @param {number} share
 * @param {number} decimals
 * @returns {string}
 */
export function formatPercent(share, decimals = 1) {
  return `${formatNumber(100 * share, decimals)}%`;
}

/**
 * @param {number} value
 * @param {number} decimals
 * @returns {string}
 */
export function formatSigned(value, decimals) {
  return (value < 0 ? "−" : "+") + formatNumber(Math.abs(value), decimals);
}

/**
 * @param {number} seconds
 * @returns {string}
 */
export function formatDuration(seconds) {
  if (seconds < 10) return `${formatNumber(seconds, 1)} s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor(whole / 60) % 60} min`;
}
