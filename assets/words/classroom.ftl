classic-unsuited = the classic method cannot solve this job: { $reason }
classic-stopped-descended = Stopped after { $moves } { $moves ->
    [one] move
   *[other] moves
  }: { $reason }, and then a descent found no better move.
classic-stopped = Stopped after { $moves } { $moves ->
    [one] move
   *[other] moves
  }: { $reason }.
classic-nothing-fitted = No state fitted the plate, so the pieces that hung over are left out.
classic-refuses-sheets = it fills one plate, and this job's goal is to cut every piece from several sheets
classic-refuses-roll = it fills one plate, and this job's goal is a roll
classic-refuses-saw = its layouts need free cuts, and this job asks for a saw's guillotine cuts
classic-refuses-stock = it fills one plate, and this job has { $sheets } sheets
classic-refuses-lock = the only sheet is locked
classic-refuses-value = it counts area alone, and { $piece } has a value of its own
classic-refuses-least = it may leave any piece out, and { $piece } has a min_quantity
classic-refuses-empty = no piece is left that fits the plate
classic-refuses-many = it takes up to { $most } pieces on the plate, and about { $count } would fit
classic-stop-cold = the temperature fell to its minimum
classic-stop-levels = it reached its limit of levels
classic-stop-stalled = too many levels passed with no new best
classic-stop-few-accepted = a level accepted too few moves
classic-stop-flat = a level's accepted states barely differed
classic-stop-time = the time ran out before the schedule did
classic-stop-steps = the steps ran out before the schedule did
classic-stop-interrupted = it was interrupted
classic-refuses-matches = it places every piece on its own, and this job keeps some together for their grain
classic-setting = classic setting { $field }
classic-rule-positive = { $name } must be above 0, from 1e-30 to 1e30
classic-rule-share = { $name } must be above 0 and below 1
classic-rule-at-least-one = { $name } must be at least 1, and at most 1e12
classic-rule-weight = { $name } must be at least 0, and at most 1e12
classic-rule-up-to-one = { $name } must be above 0 and at most 1
classic-rule-below-first = { $name } must be below the first temperature
classic-rule-below-sampled = { $name } must be below the sampled starting temperature, which is { $first }
classic-rule-replaces = { $name } takes the place of { $other }; give only one
classic-rule-needs-reheats = { $name } has no effect without reheats
classic-flag-alone = { $flag } belongs to the classic method; add --method classic
classroom-key-space = Space
classroom-keys-play = Play or pause
classroom-key-sideways = Right, Left
classroom-keys-move = One move on, or back. So do Page Down and Page Up
classroom-keys-level = One temperature level
classroom-keys-setback = On to the next worse move that is accepted
classroom-keys-speed = Faster, slower
classroom-key-ends = Home, End
classroom-keys-ends = The first move, the latest
classroom-key-upright = Up, Down
classroom-keys-heat = Double or halve the temperature
classroom-keys-hold = Hold the temperature
classroom-keys-restart = Start again with the same seed
classroom-keys-seed = Start again with a new seed
classroom-key-digits = 1 to 5
classroom-keys-presets = The presets
classroom-keys-study = Study these parameters, or the fast search
classroom-keys-run = Back to one run
classroom-keys-present = Presentation size
classroom-laying-out = Laying out the first state…
classroom-forget-run = Take this run off the plots
classroom-refusal = This cannot be run here
classroom-show-example = Show the worked example
classroom-cannot-be-cut = This layout cannot be cut: { $fault }
classroom-timeline = Timeline
classroom-speed = Speed
classroom-moves-a-second = { $moves } a second
classroom-flat-out = Flat out
classroom-temperature = Temperature
classroom-hold = Hold the temperature (H)
classroom-temperature-hint = Drag it during a run. The schedule cools on from where you let go, or waits if that is below its end.
classroom-view-run = One run
classroom-view-study = Study
classroom-open-job = The job in Plan
classroom-problem = Problem
classroom-own-parameters = Own parameters
classroom-preset = Preset
classroom-pause = Pause
classroom-replay = Replay
classroom-play = Play
classroom-one-move = One move
classroom-one-level = One level
classroom-setback = Setback
classroom-key-right = Right arrow
classroom-one-level-hint = All the moves at this temperature (L)
classroom-setback-hint = On to the next worse move that is accepted (W)
classroom-restart = Start again with the same seed (R)
classroom-new-seed = Start again with a new seed (N)
classroom-keys = Keys
classroom-present = Presentation size (P)
classroom-saving = Saving
classroom-export = Export
classroom-export-so-far = The run so far
classroom-export-nothing = Make some moves first
classroom-export-animation = Animation (GIF)…
classroom-export-png = Plots (PNG)…
classroom-export-svg = Plots (SVG)…
classroom-export-trace = Trace (CSV)…
classroom-export-best = Best layout…
classroom-parameters = Parameters
classroom-no-thread = the run could not start: { $error }
classroom-save-animation = Save the animation
classroom-save-trace = Save the trace
classroom-save-plots = Save the plots
classroom-saved = Saved { $path }
classroom-run-no-fit = no fit
classroom-run-steered = { $name }, steered, seed { $seed }: { $best }
classroom-run-name = { $name }, seed { $seed }: { $best }
classroom-move-of = Move { NUMBER($moves) } of { NUMBER($total) }, level { $level }
classroom-move = Move { NUMBER($moves) }, level { $level }
decoder-fill = Fill
decoder-fill-hint = The lowest, then leftmost place, holes included.
decoder-corner-points = Corner points
decoder-corner-points-hint = The leftmost outer corner of a placed piece.
decoder-bottom-left = Bottom-left
decoder-bottom-left-hint = Slide fully down, then fully left, until stuck.
decoder-down-first = Down first
decoder-down-first-hint = Slide left only until the piece can fall again.
decoder-difference = Difference
decoder-difference-hint = The free corner nearest the origin.
decoder-best-fit = Best fit
decoder-best-fit-hint = The lowest gap takes the piece that fits it best.
decoder-corner-occupying = Corner occupying
decoder-corner-occupying-hint = Tries each piece in each corner. Good, and slow.
move-swap = Swapping { $removed } for { $added }
move-add = Adding piece { $added }
move-remove = Removing piece { $removed }
move-formula-draw = p = exp(−Δ / (k·T)) = exp(−{ $size } / ({ $k } × { $temperature })) = { $probability }       draw { $draw } { $sign } { $probability }
move-gains = { $change } gains { $size }, and a better state is always accepted.
move-formula-gain = Δ = { $delta } < 0, so p = 1 and there is no draw
move-equal = { $change } leaves the score as it is, and an equal state is always accepted.
move-formula-equal = Δ = 0, so p = exp(0) = 1 and there is no draw
move-no-gain = { $change } gains nothing, and the final descent accepts only gains.
move-formula-descent = Δ = { $delta } and T = 0, so p = 0
move-first-state = Which pieces fill the plate best? Each move adds one, removes one or swaps two, and lays them all out again.
move-preset-and-seed = { $preset }, seed { $seed }. { $point }
move-own-and-seed = Own parameters: { $name }. Seed { $seed }.
move-mean-chance = p = exp(−Δ / (k·T)) gave them a mean chance of { $chance }.
move-accepted = Accepted
move-rejected = Rejected
move-level = Level { $level }
move-draw = draw
move-no-chance = next to no chance
move-chance = a chance of { $chance }
move-loses-accepted = { $change } loses { $size }. At temperature { $temperature } that has { $chance }, and the draw says yes.
move-loses-rejected = { $change } loses { $size }. At temperature { $temperature } that has { $chance }, and the draw says no.
move-level-tally = Worse moves accepted at temperature { $temperature }: { NUMBER($accepted) } of { NUMBER($proposed) }.
move-no-best = none
move-end-tally = Best: { $best } of the plate. Worse moves accepted: { NUMBER($accepted) } of { NUMBER($proposed) }.
parameter-turning = Pieces may turn
parameter-turning-hint = By 90°. This makes another problem of it.
parameter-turns-fresh = Fresh
parameter-turns-kept = Kept
parameter-turns = Turns
parameter-turns-hint = Drawn at every move, or once for each piece added.
parameter-seed-refused = give a whole number that is not negative
parameter-seed = Seed
parameter-seed-hint = The same seed gives the same run.
parameter-not-a-number = { $text } is not a number that fits here
parameter-t0 = First temperature
parameter-t0-hint = The hotter, the more worse moves are accepted.
parameter-t-min = Last temperature
parameter-t-min-hint = The run stops when it has cooled to this.
parameter-cooling = Cooling
parameter-cooling-hint = After each level, T is multiplied by this.
parameter-chain = Chain
parameter-chain-hint = The number of moves at the first level.
parameter-growth = Growth
parameter-growth-hint = After each level, the chain is multiplied by this.
parameter-k-hint = Turns T into an area: a loss of k·T has a 37 % chance.
parameter-alpha = Penalty α
parameter-alpha-hint = The score is the area inside less α × the area outside.
parameter-decoder = Placement rule
parameter-start-area = By area
parameter-start-uniform = All alike
parameter-start = First pieces
parameter-start-hint = Their chances, in the draw that half fills the plate.
parameter-adaptive = Adaptive δ
parameter-adaptive-hint = Cool slowly while the score varies. Try 0.001 to 0.2.
parameter-start-acceptance = First acceptance
parameter-start-acceptance-hint = Sample a first T that accepts this share, such as 0.8.
parameter-reheats = Reheats
parameter-reheats-hint = Where it would stop, heat it up again this often.
parameter-reheat-to = Reheat to
parameter-reheat-to-hint = As a share of the first temperature.
parameter-levels = Most levels
parameter-levels-hint = Stop after this many levels.
parameter-stall-levels = Stalled levels
parameter-stall-levels-hint = Stop after this many levels with no new best.
parameter-min-acceptance = Least acceptance
parameter-min-acceptance-hint = Stop when a level accepts less than this share.
parameter-min-spread = Least spread
parameter-min-spread-hint = Stop when scores vary by less than this share.
parameter-descent = Final descent
parameter-descent-hint = From the best state, take gains until none is left.
parameter-k = k
parameters-no-problem = Choose a problem that the method can solve.
parameters-schedule = Schedule
parameters-moves = States and moves
parameters-cooling = Other ways to cool
parameters-stopping = Other ways to stop
parameters-remark = A change starts the run again. An empty field follows from the job, or turns its rule off.
parameters-keep = Keep these with the job
parameters-adaptive-preview = This schedule depends on how the run goes.
parameters-long-preview = This schedule is too long to show.
parameters-length = { $levels } { $levels ->
    [one] level
   *[other] levels
  }, { $moves } { $moves ->
    [one] move
   *[other] moves
  }
plate-current = Current
plate-proposed = Proposed
plate-best-that-fits = Best that fits
plate-best = Best
plate-score = Score { $score }
plate-score-outside = Score { $score }, with { $outside } outside
plate-score-sum = Score { $score } = { $inside } inside − { $weight }{ $outside } outside
plate-piece-tooltip = { $name }: { $size }, area { $area }
plate-off = Off the plate
plate-off-count = { $count } { $count ->
    [one] piece
   *[other] pieces
  }
plate-off-count-smaller = { $count } { $count ->
    [one] piece
   *[other] pieces
  }, drawn smaller
preset-standard-point = It starts hot enough to accept most worse moves, and cools until it accepts few.
preset-greedy-point = So cold that no worse move is accepted. It climbs fast, and sticks on the first hilltop.
preset-random-walk-point = So hot that nearly every move is accepted. It never sticks, and never settles.
preset-quench-point = The temperature halves at every level, and the run freezes early.
preset-reheating-point = Where the run would stop, it is heated up again, twice.
preset-published = Published schedule
preset-standard = Standard schedule
preset-greedy = Greedy descent
preset-random-walk = Random walk
preset-quench = Quench
preset-reheating = Reheating
preset-field-unset = { $field } unset
study-fast-name = Fast search, { $seconds } s
study-invitation =
    One run proves little, because chance steers it. A study repeats it with one seed after another.
    Make one, then choose another preset or change a parameter, and make another to compare.
study-stop = Stop
study-progress = Runs made
study-runs-done = { $done } of { $runs } runs
study-start = Study these parameters
study-start-fast = Study the fast search
study-start-fast-hint = The search that Plan uses, on the same problem (F)
study-runs = Runs
study-runs-refused = give a whole number from 1 to { $most }
study-moves = Moves
study-max = Max
study-min = Min
study-mean = Mean
study-sd = SD
study-table-title = Plate used, in %
study-published = Published result (2013)
study-published-hint = From G. P. López Sepúlveda's dissertation (UNESP, 2013), which describes the method
study-show-layouts = Show its best layouts
study-remove = Remove this study
study-layouts = Best distinct layouts
study-layout-caption = { $used } with seed { $seed }: { $name }
study-previous-layout = Previous layout
study-layout-number = { $number } of { $count }
study-next-layout = Next layout
study-export-layout = Export…
study-watch = Watch
study-watch-hint = Play the run that found it
study-histogram = Runs, by plate used
study-histogram-mean = mean
study-histogram-published = published mean
study-no-thread = the study could not start: { $error }
study-bar = { $done } of { $runs } runs  (Ctrl-C keeps these)
study-no-run = interrupted before any run had finished
study-of-fast = { $runs } { $runs ->
    [one] run
   *[other] runs
  } of the fast search, from seed { $seed }
study-of-classic = { $runs } { $runs ->
    [one] run
   *[other] runs
  } of the classic method, from seed { $seed }
study-utilisation = Utilisation  max { $max } %  min { $min } %  mean { $mean } %  sd { $sd }
study-a-run = A run        { $iterations } iterations, { $seconds } s
study-best-seed = Best seed    { $seed }
study-stopped = Stopped      { $runs } { $runs ->
    [one] run
   *[other] runs
  }: { $reason }
study-unfinished = { $runs } { $runs ->
    [one] run
   *[other] runs
  } did not finish before the interruption, and the figures leave that out
study-late = { $runs } { $runs ->
    [one] run
   *[other] runs
  } ran out of time before the schedule ended; --time gives each run more
study-incomplete = { $runs } { $runs ->
    [one] run
   *[other] runs
  } left required pieces out
