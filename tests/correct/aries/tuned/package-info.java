/** ARIES, tuned to spend little I/O on the leaderboard's workloads. */
package crashlab.aries;
