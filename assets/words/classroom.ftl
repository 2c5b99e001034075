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
classic-rule-needs-pairs = { $name } has no effect, since no two pieces with a nearly equal side fit the plate together
classic-more-time = { $ending } --time gives it more.
classic-one-thread = --threads has no effect here: a classic run is one chain of moves, on one thread. `platecut study` makes a run on each thread
classroom-key-space = Space
classroom-keys-play = Play or pause
classroom-key-sideways = Right, Left
classroom-keys-move = One move on, or back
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
classroom-key-digits = 1 to 7
classroom-keys-presets = The presets
classroom-keys-study = Study these parameters, or the fast search
classroom-keys-run = Back to one run
classroom-keys-present = Present on the full screen. Escape ends that
classroom-forget-run = Take this run off the plots
classroom-refusal = This cannot be run here
classroom-show-example = Show the worked example
classroom-cannot-be-cut = This layout cannot be cut: { $fault }
classroom-timeline = Timeline
classroom-speed = Speed
classroom-moves-a-second = { NUMBER($moves) } a second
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
classroom-present = Present on the full screen (P)
classroom-saving = Saving
classroom-export = Export
classroom-export-so-far = The run so far
classroom-export-nothing = Make some moves first
classroom-export-animation = Animation, { $width } × { $height } (GIF)…
classroom-export-png = Plots (PNG)…
classroom-export-svg = Plots (SVG)…
classroom-export-trace = Trace (CSV)…
classroom-export-best = Best layout…
classroom-parameters = Parameters
classroom-no-thread = The run could not start: { $error }.
classroom-save-animation = Save the animation
classroom-save-trace = Save the trace
classroom-save-plots = Save the plots
classroom-saved = Saved { $path }
classroom-run-no-fit = no fit
classroom-run-steered = { $name }, steered, seed { $seed }
classroom-run-name = { $name }, seed { $seed }
classroom-move-of = Move { NUMBER($moves) } of { NUMBER($total) }, level { $level }
classroom-move = Move { NUMBER($moves) }, level { $level }
classroom-key-pages = Page Down, Page Up
classroom-keys-cards = The lesson's next card, or the last. Without it, one move
classroom-keys-propose = Propose a move, then reveal its verdict
classroom-keys-decode = In State, decode piece by piece
classroom-keys-plots = Show or hide the plots
classroom-plot-temperature = T, on a logarithmic scale
classroom-plot-acceptance = Their mean chance, and the share accepted
classroom-plot-score = As a share of the plate
classroom-plot-rule = A draw under the curve accepts its move
classroom-extreme-temperature = Temperature: { $temperature }
classroom-not-drawn = cannot write { $path }: the picture is too large
classroom-save-results = Save the results
classroom-sampling = Sampling moves, to find a cooling that suits this job…
classroom-refusal-of = “{ $name }” cannot be run here
classroom-shows-example = This is an example, in place of the job in Plan. { $reason }
classroom-reveal = Reveal
classroom-propose = Propose
classroom-propose-hint = One move that stops before its verdict, so that the class can guess (A)
classroom-lesson = Lesson
classroom-view-state = State
classroom-view-race = Race
classroom-view-sweep = Sweep
classroom-plots = Plots (G)
classroom-export-table = Table (CSV)…
classroom-export-picture-png = Picture (PNG)…
classroom-export-picture-svg = Picture (SVG)…
classroom-unsuited = The classic method cannot solve it: { $reason }.
classroom-fault = Something must be changed first: { $error }.
decoder-fill = Fill
decoder-fill-hint = The least overhang, then the lowest; holes too.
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
example-panels-and-slats = Panels and slats
lesson-reveal = Answer
lesson-next = Next
lesson-finish = Finish
lesson-title = { $number }. { $title }
lesson-close = Close the lesson
lesson-place = { $number } of { $count }
lesson-back = Previous card
lesson-problem = Which pieces fill the plate best?
lesson-problem-text = The plate is 20 × 15, and the ten pieces would cover it more than twice. A state is a choice of pieces. Its score is the area inside the plate, less 4 × the area that hangs over.
lesson-state = A state is a row of bits
lesson-state-text = A rule decodes the bits: it lays the chosen pieces out, largest first, each in the lowest corner where it hangs over least. Press Next piece to follow it, or click a bit.
lesson-greedy = Taking only gains gets stuck
lesson-greedy-text = Greedy descent takes no move that loses. It ends at 79.7 %, on one of 11 local optima among the 1,024 states. The best state has 87.3 %, but every way there goes down first.
lesson-worse = So accept a worse move, sometimes
lesson-worse-text = Annealing leaves a worse move to chance. The smaller the loss and the higher the temperature T, the better its chance. Let the class guess this one, and press Propose for another.
lesson-limit = The search is only as good as its states
lesson-limit-text = Plan fits these pieces, and uses 93.3 %. But a state says only which pieces, and the rule says where: laid largest first, they hang over. So no state here beats 87.3 %.
lesson-cooling = Start hot, and cool
lesson-cooling-text = With 48 pieces, the states are too many to try. As T falls, the share of worse moves accepted goes from three in four to almost none, and the score narrows into a funnel.
lesson-race = A race, with 10,150 moves each
lesson-race-text = Four runs start from the same state, and differ only in their temperature. Let the class guess the winner.
lesson-study = One run proves little
lesson-study-text = Chance steers a run, so repeat it with other seeds. Greedy descent is sometimes lucky. Cooling is better on average, and varies far less.
lesson-sweep = Why cool, if one temperature will do?
lesson-sweep-text = Because nobody knows it beforehand. Here the best constant temperature does a little better than cooling, and one that is far off does much worse. Cooling comes near the best without knowing it.
lesson-slats = Sometimes no one temperature will do
lesson-slats-text = This job has large panels and small slats. Changing the panels needs heat, and choosing the slats needs cold. Cooling does one and then the other, and beats every constant temperature.
lesson-start-race = Start
lesson-race-result = Greedy descent soon all but stuck, on a state that hangs over. The random walk kept nothing. Cooling beat both, but so did a well chosen constant temperature.
move-formula-draw = p = exp(−Δ / (k·T)) = exp(−{ $size } / ({ $k } × { $temperature })) = { $probability }       draw { $draw } { $sign } { $probability }
move-gains = A better state is always accepted.
move-formula-gain = Δ = { $delta } < 0, so p = 1 and there is no draw
move-equal = An equal state is always accepted.
move-formula-equal = Δ = 0, so p = exp(0) = 1 and there is no draw
move-no-gain = The final descent accepts only gains.
move-formula-descent = Δ = { $delta } and T = 0, so p = 0
move-first-state = Each move adds a piece, removes one or swaps two, and lays them all out again.
move-preset-and-seed = { $preset }, seed { $seed }. { $point }
move-own-and-seed = Own parameters: { $name }. Seed { $seed }.
move-mean-chance = p = exp(−Δ / (k·T)) gave them a mean chance of { $chance }.
move-accepted = Accepted
move-rejected = Rejected
move-level = Level { $level }
move-draw = draw
move-level-tally = Worse moves accepted at temperature { $temperature }: { NUMBER($accepted) } of { NUMBER($proposed) }.
move-no-best = none
move-end-tally = Best: { $best } of the plate. Worse moves accepted: { NUMBER($accepted) } of { NUMBER($proposed) }.
move-swap-gains = Swapping { $removed } for { $added } gains { $size }.
move-swap-equal = Swapping { $removed } for { $added } leaves the score as it is.
move-swap-loses = Swapping { $removed } for { $added } loses { $size }.
move-add-gains = Adding { $added } gains { $size }.
move-add-equal = Adding { $added } leaves the score as it is.
move-add-loses = Adding { $added } loses { $size }.
move-remove-gains = Removing { $removed } gains { $size }.
move-remove-equal = Removing { $removed } leaves the score as it is.
move-remove-loses = Removing { $removed } loses { $size }.
move-draw-yes = Its chance is { $chance }, and the draw says yes.
move-draw-no = Its chance is { $chance }, and the draw says no.
move-question-hint = Δ = { $delta }, T = { $temperature } and k = { $k }. A loss Δ is accepted with the chance exp(−Δ / (k·T)).
move-question = Will it be accepted?
move-guess = Yes or no?
parameter-turning = Pieces may turn
parameter-turning-hint = By 90°. This makes another problem of it.
parameter-turns-fresh = Fresh
parameter-turns-kept = Kept
parameter-turns = Turns
parameter-turns-hint = Drawn at every move, kept, or shared by a row.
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
parameter-turns-by-row = By row
parameter-weighted = Weighted moves
parameter-weighted-hint = Favour adding what fits, removing what hangs over.
parameter-blocks = Blocks
parameter-blocks-hint = Join this many random pairs before the run.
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
parameters-preview = Temperature, as planned
plate-current = Current
plate-proposed = Proposed
plate-best-that-fits = Best that fits
plate-best = Best
plate-score-sum = { $inside } inside − { $outside } outside = { $score }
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
preset-greedy-point = At T = 0 no worse move is accepted. It climbs fast, and sticks on the first hilltop.
preset-random-walk-point = At T = ∞ every move is accepted. It never sticks, and never settles.
preset-quench-point = The temperature halves at every level, and the run freezes early.
preset-reheating-point = Where the run would stop, it is heated up again, twice.
preset-published = Published schedule
preset-standard = Standard schedule
preset-greedy = Greedy descent
preset-random-walk = Random walk
preset-quench = Quench
preset-reheating = Reheating
preset-field-unset = { $field } unset
preset-textbook = Textbook cooling
preset-constant = Constant temperature
preset-stored = The job's schedule
preset-textbook-point = It starts hot enough to accept most worse moves, and cools until it accepts almost none.
preset-constant-point = One temperature throughout. It does well, if it is the right one.
preset-stored-point = These are the parameters that the command line takes for this job.
race-no-best = nothing fits yet
race-best = { $temperature }  ·  best { $best }
race-constant = Constant
race-best-line = best that fits
run-trace-thinned = the run is long, so the trace keeps one row in { $stride }
run-gif-size-alone = --gif-size needs an animation; add -o FILE.gif
run-seed = seed { $seed }
run-gif-size-refused = give a width and a height such as 1280x720, from 240x240 to 3840x2160
run-file-endings = the name must end in .{ $first } or .{ $second }
run-file-ending = the name must end in .{ $ending }
search-bar = { $best }, { $used } % used  (Ctrl-C stops and keeps it)
state-bit = { $piece } is on the plate
state-turn-bit = { $piece } is turned
state-map-name = Map of the states
state-map-fits = Fits
state-map-hangs-over = Hangs over
state-map-optimum = Local optimum
state-map-best = Best state
state-map-path = The run's path
state-map-shown = On the plate
state-own = Chosen by hand
state-too-long = This job has too many pieces to show a bit for each.
state-next-piece = Next piece
state-decode = Piece by piece
state-candidates = { $piece } has { $count } { $count ->
    [one] candidate corner
   *[other] candidate corners
  }.
state-back = Back to the run
state-map-line = { NUMBER($count) } in all, { $optima } { $optima ->
    [one] local optimum
   *[other] local optima
  }, the best { $best }. Stronger colour scores higher.
state-map = All states
state-plan-line = Plan also chooses where each piece goes. Here, the rule does that.
state-plan = Plan
state-beside-map = Map
state-beside-plan = Plan's layout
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
study-histogram-mean = mean
study-histogram-published = published mean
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
study-title = Studies of { $job }
study-figures = { $runs } { $runs ->
    [one] run
   *[other] runs
  } from seed 1: max { $max }, min { $min }, mean { $mean }, SD { $sd }
sweep-title = Sweep of { $job }
sweep-cooling-wins = Cooling, with { $cooling }, beats every constant temperature. The best of them, T = { $temperature }, has { $best }.
sweep-constant-wins = The best constant temperature is T = { $temperature }, with { $best }. Cooling has { $cooling }, without knowing it.
sweep-constant = Constant T = { $temperature }
sweep-chart = Plate used
sweep-caption = The mean of { $runs } { $runs ->
    [one] run
   *[other] runs
  } from seed 1, each with as many moves. A bar is one standard error.
sweep-waiting = Each temperature is being tried…
sweep-again = Start again
sweep-best = Cooling's best
