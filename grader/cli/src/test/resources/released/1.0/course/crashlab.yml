# A Crashlab course. Commands that run in this folder read it. Any key may be left out.
# Keep it from students: the seed decides the hidden random tests.
format: 1

# One of: aries, undo-only, redo-only, undo-redo, fast-rollback, repeat-history, logical.
# To change it, run 'crashlab init --assignment NAME' in another folder.
assignment: aries

# Keep it for the whole term, so that a regrade gives the same marks.
seed: 582849199025124

# The parts that students write. The others are handed out solved, and their sections are not graded.
write: [redo, undo]

# Optional sections to switch on. This assignment has: early-opening, leaderboard.
with: [early-opening]

# What each section is worth. Its tests keep their proportions, and 0 switches it off.
points:
  redo: 22.5
  undo: 13
  crash: 20
  style: 5
  scenarios: 5

# When students see their hidden tests: visible, after_due_date, after_published or hidden.
visibility: after_due_date

# What a failed hidden test tells: scenario (the log and a test to replay), rule (its name and a hint) or nothing.
reveal: rule

# A folder of your own hidden tests, one for each .log or .scenario file. They form the section 'extra',
# and are worth a point each unless 'points' says otherwise.
tests: extra-tests
