# A Crashlab course. Commands that run in this folder read it. Any key may be left out.
# Keep it from students: the seed decides the hidden random tests.
format: 1

# One of: aries, undo-only, redo-only, undo-redo, fast-rollback, repeat-history, logical.
# To change it, run 'crashlab init --assignment NAME' in another folder.
assignment: aries

# Keep it for the whole term, so that a regrade gives the same marks.
seed: 582849199025124

# Every history of up to this many steps is run: 6, 7 or 8. With 8, one grading takes minutes.
depth: 7

# The parts that students write. The others are handed out solved, and their sections are not graded.
write: [redo, undo]

# Optional sections to switch on. This assignment has: early-opening, leaderboard.
with: [early-opening]

# What each section is worth. Its tests keep their proportions, and 0 switches it off.
points:
  redo: 22.5
  undo: 13
  crash: 20
  early-opening: 10
  extra: 2
  style: 5
  scenarios: 5

# When students see their hidden tests: visible, after_due_date, after_published or hidden.
visibility: after_due_date

# What a failed hidden test tells: scenario (a log to replay), rule (its name and a hint) or nothing.
reveal: rule

# A folder of your own hidden tests, one for each .log or .scenario file. They form the section 'extra',
# and are worth a point each unless 'points' says otherwise.
tests: extra-tests

# Whether the closing pass writes ABORT for a running transaction: yes or no.
loser-abort: no

# When a committed transaction gets its missing END: before-redo or after-redo.
winner-end: after-redo

# The conventions to switch off, where your textbook does otherwise. See the staff guide.
# This assignment has: log-buffering, empty-commit, no-force, few-forces, log-first, exact-dirty-pages,
# undo-order, undo-next-is-prev, checkpoint-durable, analysis-start, winner-end, loser-abort, restart-appends,
# restart-checkpoint, leaves-with-end, redo-start, redo-page-reads, undo-step.
waive: [log-first, undo-order]
