## Plots

plot-name = Plot: { $title }
plot-enlarge = Enlarge “{ $title }”
plot-value-at = { $y } at { $x }
plot-unit-moves = moves
plot-temperature = Temperature
plot-acceptance = Worse moves
plot-acceptance-chance = chance
plot-acceptance-taken = accepted
plot-score = Score
plot-score-current = current
plot-score-best = best
plot-rule-accepted = accepted
plot-rule-rejected = rejected
run-method-fast = Annealing
run-method-classic = Classic annealing
run-title = { $method }: { $job }

## The plan in the window
plan-pieces =
    { $count ->
        [one] { NUMBER($count) } piece
       *[other] { NUMBER($count) } pieces
    }
plan-cuts =
    { $count ->
        [one] { NUMBER($count) } cut
       *[other] { NUMBER($count) } cuts
    }
plan-offcuts =
    { $count ->
        [one] { NUMBER($count) } offcut
       *[other] { NUMBER($count) } offcuts
    }
plan-used = { $share } used
plan-sheet = Sheet
plan-roll = Roll
plan-sheet-number = Sheet { $number }
plan-roll-number = Roll { $number }
plan-sheet-repeated = { $sheet }, cut { $count } times
plan-position = Position { $axis }
plan-drop-for-tray = Drop here for the tray.   R turns, Alt ignores edges, Esc puts back.
plan-shown-turned = shown turned
plan-done = Done
plan-defects-hint = Drag over a flaw to mark it on this sheet. Click a marked one to remove it.
plan-stock = Stock
plan-more = More for this sheet
plan-button-fit = Fit to view (0)
plan-button-zoom-in = Zoom in (+)
plan-button-zoom-out = Zoom out (-)
plan-button-unlock = Unlock sheet (L)
plan-button-lock = Lock sheet (L)
plan-button-cuts = Step through the cuts (C)
plan-button-turn = Turn (R)
plan-button-unpin = Unpin (P)
plan-button-pin = Pin (P)
plan-button-send = Move to sheet
plan-button-remove = Put in the tray (Delete)
plan-cut-none = This sheet needs no cut.
plan-cut-previous = Previous cut
plan-cut-next = Next cut
plan-cut = Cut
plan-cut-number = Cut { $number } of { $all }
plan-cut-crosscut = Crosscut { $board }, fence at { $fence }
plan-cut-rip = Rip { $board }, fence at { $fence }
plan-cut-gives-one = { $cut }: gives { $part }
plan-cut-gives-two = { $cut }: gives { $first } and { $second }
plan-cut-an-offcut = an offcut
plan-drop-refused = Put back. { $refusal }.
plan-drop-on-sheet = To sheet { $number }
plan-placed-and-pinned = { $placed }, { NUMBER($count) } pinned
plan-tray-count = Tray ({ NUMBER($count) })
plan-place = at x { $x }, y { $y }
plan-and-more = and { NUMBER($count) } more
plan-no-offcuts = None with both sides { $side } or more.
plan-offcut-repeated = { $size } ({ $count } of them)
plan-offcut-sheet = sheet { $number }
plan-result = Result { $number }
plan-result-by-hand = Result { $number }, by hand
plan-result-offcut = Largest offcut { $size }
plan-result-restore = Go back to result { $number }
plan-tray-place = Place { $name }
plan-unnamed-piece = Piece { $id }
plan-drop-on-new-sheet = To a new sheet
plan-drop-on-tray = To the tray
plan-still-to-place =
    { $count ->
        [one] { NUMBER($count) } piece still to place. Drag from the tray, or run to place the rest.
       *[other] { NUMBER($count) } pieces still to place. Drag from the tray, or run to place the rest.
    }
plan-left-out =
    { $count ->
        [one] { NUMBER($count) } piece left out. { $name }: { $cause }.
       *[other] { NUMBER($count) } pieces left out. { $name }: { $cause }.
    }
plan-left-out-several = { NUMBER($count) } pieces left out. { $name }: { $cause }. The tray has the rest.
plan-placed =
    { $count ->
        [one] { NUMBER($count) } piece placed
       *[other] { NUMBER($count) } pieces placed
    }
plan-none-hint = Run finds one. To lay it out yourself, drag pieces from the tray.
plan-none = No plan yet
plan-out-of-date = Out of date: the job has changed since this plan was made. Run again.
plan-show-tray = Show the tray
plan-tray = Tray
plan-summary = Summary
plan-results = Results
plan-keys-sheets = Other sheets
plan-keys-zoom = Zoom, and fit
plan-keys-next = Next piece, and back
plan-keys-move = Move it
plan-keys-send = Send it on
plan-keys-turn = Turn it
plan-keys-pin = Pin it
plan-keys-remove = Put it in the tray
plan-keys-lock = Lock the sheet
plan-step-through-cuts = Step through the cuts
plan-keys-page-keys = Page Up, Page Down
plan-keys-arrows = Arrows
plan-keys-shift-page = Shift+Page Down
plan-keys-delete = Delete
plan-keys-zoom-keys = +, −, 0
plan-keys-next-keys = N, B
plan-keys-turn-key = R
plan-keys-pin-key = P
plan-keys-lock-key = L
plan-keys-cuts-key = C
plan-release-all = Release all pins and locks
plan-unpin = Unpin
plan-pin = Pin
plan-turn = Turn
plan-remove = Put in the tray
edit-unlock = Unlock sheet
edit-lock = Lock sheet
plan-copy-picture = Copy picture of this sheet
plan-stop-stepping = Stop stepping through the cuts
plan-zoom-in = Zoom in
plan-zoom-out = Zoom out
plan-fit = Fit to view
plan-stop-marking = Stop marking defects
plan-mark-defects = Mark defects
plan-remove-sheet = Remove this sheet
plan-turn-tall = Turn tall sheets to fit
plan-keep-upright = Show tall sheets upright
plan-no-stock-left = There is no stock left for another sheet
plan-add-sheet = Add an empty sheet
plan-new-sheet = New sheet
plan-no-other-sheet = There is no other sheet of this material
plan-piece-turned = turned
plan-piece-grain = keeps the grain
plan-piece-pinned = pinned
plan-defect = Defect
plan-offcut = Offcut
plan-offcuts-heading = Offcuts
plan-left-out-heading = Left out
plan-result-incomplete = Leaves pieces out
plan-result-other-tables = Brings back its own, earlier tables
plan-no-stock = Give the size of a sheet or a roll under Stock.
plan-tray-empty = Every piece is on a sheet. Drag one here to take it off.
plan-tray-hint = Drag a piece to a sheet, or click it.
plan-tray-any = any number

## Running
run-minutes = { $count } min
run-seconds = { $count } s
run-for = for { $time }
run-progress = { $elapsed } of { $time }
run-not-yet = Cannot run yet. { $problem }
run-failed-with-plan = { $cause } The job and the best plan so far are kept.
run-failed-without-plan = { $cause } The job is kept.
run-pause = Pause
run-stop = Stop
run-copy-picture = Copy picture
run-keep-searching = Keep searching
run-print = Print
run-export = Export…
run-start = Run
run-resume = Resume
run-time = Search time
run-progress-name = Progress

## Editing by hand
edit-refused-job = Mend the job first: { $problem }
edit-refused-no-room = There is no room for it on that sheet
edit-refused-no-later-sheet = No later sheet has room for it
edit-refused-no-earlier-sheet = No earlier sheet has room for it
edit-refused-no-stock = No stock at hand takes it
edit-refused-locked = The sheet is locked; unlock it first
edit-refused-out-of-date = The plan is out of date; run again, or keep what still fits
edit-refused-gone = That is no longer in the plan
edit-place = Place { $what }
edit-placed = Placed and pinned { $what }.
edit-nudge = Nudge { $what }
edit-nudged = Nudged and pinned { $what }.
edit-turn = Turn { $what }
edit-turned = Turned and pinned { $what }.
edit-move = Move { $what }
edit-moved = Moved and pinned { $what }.
edit-remove = Remove { $what }
edit-removed = Put { $what } in the tray.
edit-pin = Pin { $what }
edit-pinned = Pinned { $what }.
edit-unpin = Unpin { $what }
edit-unpinned = Unpinned { $what }.
edit-released = Took off every pin and lock.
edit-split-off = One of the { $count } identical sheets is split off, as sheet { $number }.
edit-renumbered = Sheet { $old } is now sheet { $new }: pinned sheets come first.
edit-removed-sheet-and-pieces =
    { $count ->
        [one] Removed the sheet, and put { NUMBER($count) } piece in the tray.
       *[other] Removed the sheet, and put { NUMBER($count) } pieces in the tray.
    }
edit-kept-some =
    { $count ->
        [one] Kept what still fits. The tray holds { NUMBER($count) } piece.
       *[other] Kept what still fits. The tray holds { NUMBER($count) } pieces.
    }
edit-removed-sheet = Removed the sheet.
edit-remove-sheet = Remove sheet
edit-release = Release all
edit-add-sheet = Add sheet
edit-added-sheet = Added an empty sheet.
edit-kept-all = The layouts fit the new tables.
edit-keep-what-fits = Keep what fits
edit-locked = Locked the sheet: a run leaves it as it is.
edit-unlocked = Unlocked the sheet.

## A cooling, and its replay

cooling-current = Current
cooling-best = Best
cooling-best-so-far = The best so far
cooling-value = Value { $value }
cooling-layout = Layout { $number } of { NUMBER($count) }
cooling-layouts = Layouts { $first } to { $last } of { NUMBER($count) }
cooling-tray = Yet to place
cooling-tray-left-over = Left over
cooling-hot = hot
cooling-frozen = frozen
cooling-pieces-left =
    { $count ->
        [0] all placed
        [one] { $count } piece left
       *[other] { NUMBER($count) } pieces left
    }
cooling-for-more = Trying to cut more from the same stock
cooling-for-all = Trying to place every piece: { $left }
cooling-for-fewer-sheets =
    { $sheets ->
        [one] On one sheet fewer: { $left }
       *[other] On { $sheets } sheets fewer: { $left }
    }
cooling-for-cheaper-stock = On cheaper stock: { $left }
cooling-for-shorter-roll = On a shorter roll: { $left }
cooling-for-larger-offcut = For a larger offcut: { $left }
plot-unit-seconds = s
plot-temperature-caption = The loss that it tolerates, in average pieces
plot-acceptance-caption = How many worsening moves it accepts
plot-area = Area placed
plot-area-caption = As a share of the stock that Best uses
plot-value = Value
plot-value-caption = What the pieces placed are worth
plot-of-material = { $title }: { $material }
run-title-with-caption = { $title } ({ $caption })
run-state =
    { $moves ->
        [one] { $moves } move  ·  temperature { $temperature }
       *[other] { NUMBER($moves) } moves  ·  temperature { $temperature }
    }
run-hangs-over = { $share }, hangs over
run-accepted = Accepted
run-rejected = Rejected
run-move-adds = Add { $piece }
run-move-removes = Remove { $piece }
run-move-swaps = Swap { $removed } for { $added }
run-move-better = Better by { $gain }, so it is always taken.
run-move-equal = No worse, so it is always taken.
run-move-drawn = Worse by Δ = { $loss }. Its chance is { $chance }, and the draw was { $draw }.
run-move-worse = Worse by Δ = { $loss }. Its chance is { $chance }.
run-not-drawn = cannot write { $path }: the run could not be drawn
edit-breaks-grain = against the grain: the piece may not turn
edit-breaks-material = the sheet is of another material
edit-breaks-outside = beyond the edge of the sheet
edit-breaks-trim = reaches into the trim
edit-breaks-defect = lies on a defect
edit-breaks-overlap = overlaps another piece
edit-breaks-kerf = less than a kerf from another piece
edit-breaks-edge-to-edge = no edge-to-edge cut could free it
edit-breaks-stages = takes more stages than the job allows
edit-breaks-stock-quantity = no more of that stock is at hand
edit-breaks-piece-quantity = more copies than the quantity
edit-breaks-figures = does not agree with the job
plan-cut-stacked = { $cut }, { $count } together
plan-piece-title = { $name } (ID { $id })
plan-piece-finished = Finished { $size }
plan-piece-cut = Cut { $size }
plan-piece-band = Band { $band }: { $sides }
plan-piece-matched = Matched grain: it moves with its neighbours
plan-side-left = left
plan-side-right = right
plan-side-bottom = bottom
plan-side-top = top
cooling-whole-job = All materials: { $result }
cooling-proven = Proven optimal before the search had cooled.
cooling-watch = Watch it anneal
cooling-watch-hint = Makes the whole cooling all the same. The plan stays as it is.
cooling-watching = This cooling is only to watch. The plan stays as it is.
cooling-classroom-hint = New to simulated annealing? Classroom shows it move by move.
cooling-classroom = Open Classroom
replay = Replay
replay-pause = Pause
replay-resume = Play
replay-in = in { $time }
replay-duration = Length of the replay
replay-close = Back to the plan
replay-timeline = Timeline
cooling-none = The plots show a search as it cools.
cooling-unbeatable = No plan can do better. It only looks for a neater one
plan-totals = Totals
plan-sum = Sum
plan-sum-in-part = Sum of what is priced
edit-breaks-match = matched pieces lie together, in their order
edit-breaks-strip = would leave a strip narrower than the job allows
plan-tray-match = { $name }, { $count } matched
edit-mark-cut = Mark as already cut
edit-marked-cut =
    { $left ->
        [0] Ticked off: a run leaves this sheet as it is.
        [one] Ticked one sheet off. { $left } of this layout is still to cut.
       *[other] Ticked one sheet off. { NUMBER($left) } of this layout are still to cut.
    }
plan-unmark-cut = Mark as not yet cut
plan-button-cut = Already cut (X)
plan-keys-cut-key = X
plan-sheet-cut = { $sheet }, already cut
plan-fence-settings =
    { $count ->
        [one] { NUMBER($count) } fence setting
       *[other] { NUMBER($count) } fence settings
    }
plan-layouts =
    { $count ->
        [one] { NUMBER($count) } layout
       *[other] { NUMBER($count) } layouts
    }
run-finishing = Stopped. Working out the cuts of the best plan. Stop again to drop it.
