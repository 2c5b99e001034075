rows-cut = Cut
rows-copy = Copy
rows-paste = Paste
rows-clear = Clear
rows-fill-down = Fill down
rows-insert = Insert a row
rows-duplicate = Duplicate rows
rows-delete = Delete rows
rows-sort = Sort by this column
setting-goal-sheets = Cut all pieces
setting-goal-fill = Fill the stock
setting-goal-roll = Shortest roll
setting-cuts-guillotine = Edge to edge
setting-cuts-free = Any layout
setting-unit-mm = Millimetres
setting-unit-cm = Centimetres
setting-unit-m = Metres
setting-unit-in = Inches
setting-job = Job
setting-job-name = Job name
setting-job-hint = Its name stands on the printout
setting-goal = Goal
setting-goal-hint =
    Cut all pieces: at the least cost of stock.
    Fill the stock: the most value from what is at hand.
    Shortest roll: all pieces, on the least length.
setting-unit = Unit
setting-unit-hint = Changing it converts the numbers; no size changes
setting-machine = Machine
setting-machine-hint = Sets the cuts and the kerf to what is usual
setting-machine-none = None chosen
setting-machine-other = Other
setting-cuts = Cuts
setting-cuts-hint =
    Edge to edge: a saw, a shear or a glass cutter.
    Any layout: a router, a laser or a waterjet.
setting-cuts-stages = { $most ->
    [one] { $most } stage
   *[other] { $most } stages
}
setting-cuts-along = along
setting-cuts-across = across
choice-either = Either way
choice-along = Along (rip)
choice-across = Across
choice-offcut = Largest offcut
choice-sawing = Least sawing
setting-cuts-strip = strip
setting-stages-at-most = At most { $most }
setting-stages-unlimited = No limit
settings-more = More settings
job-untitled = Untitled

## The tables

table-name = { $title } table
table-add-piece = Add a piece
table-add-roll = Add a roll
table-add-sheet = Add a sheet
table-delete = Delete
table-delete-hint = Delete the selected rows
table-paste = Paste
table-import = Import
table-columns = Columns
pieces-paste-hint = Paste pieces from a spreadsheet
pieces-import-hint = Import pieces from a file
pieces-columns-hint = More columns for the pieces
pieces-in-all = { NUMBER($count) } in all
pieces-ways-to-fill = Type the pieces, paste rows from a spreadsheet, or drop a CSV or Excel file here.
pieces-ways-to-fill-no-drop = Type the pieces, paste rows from a spreadsheet, or import a CSV or Excel file.
piece-cannot-be-cut-because = It cannot be cut: { $cause }.
stock-paste-hint = Paste stock from a spreadsheet
stock-import-hint = Import stock from a file
stock-columns-hint = More columns for the stock
stock-lacks-materials = The pieces have materials, but some stock has none.
stock-offer-in-every-material = Offer that stock in every material
column-of-table = { $table } { $title }
column-resize = Width of the column { $table } { $title }
column-only-for-fill = The column { $column } counts only when filling the stock.
rows-renumber = Renumber by row
column-in-use = in use
column-placed = Placed
column-placed-hint = How many the plan cuts
column-placed-noun = placed
placed-too-big = too big
placed-grain = grain
placed-defects = defects
placed-match = match
placed-strip = strip
placed-no-stock = no stock
placed-left-out = { $count } left out. The tray says why.
cell-name = { $table } { $row } { $column }
cell-title = { $row }, { $field }
cell-with-text = { $cell }: { $text }
cell-problem = { $cell }: { $error }
cell-error = { $heading }: { $error }.
cell-is-missing = is missing
cell-is-half-typed = was still being typed when platecut closed
cell-is-no-choice = { $text } is none of these: { $words }
cell-fraction-lacks-unit = { $text } has a fraction but no unit; add in or { $unit }
cell-size-is-zero = must be more than zero
cell-size-is-ambiguous = { $text } is ambiguous; leave the point out for thousands, or add a 0 for decimals
cell-implied-area = area
cell-add-defects = add…

## Defects

defects-title = Defects of { $stock }
defects-explanation = In { $unit }, from the untrimmed lower left corner. Every sheet of this row has them.
defects-error = To mend: { $error }.
defects-done = Done
defect-error = in defect { $number }, { $error }
defect-lacks-sides = give its place and its size: four numbers
defect-x = From left
defect-y = From bottom
defect-length = Length
defect-width = Width
defect-side = Defect { $number }: { $side }
defect-add = Add a defect
defect-delete = Delete defect { $number }
defect-marked = Marked a defect.
defect-sheet-has-own-row = This sheet now has its own row in the stock.
defect-pieces-to-tray = { $count ->
    [one] Put { $count } piece in the tray.
   *[other] Put { $count } pieces in the tray.
}
defect-removed = Removed the defect.
stock-name-with-defect = With defect
stock-name-of-with-defect = { $name } with defect

## Steps, as in "Undo insert row"

step-change-field = change { $field }
step-change-cells = { $count ->
    [one] change { $count } cell
   *[other] change { $count } cells
}
step-insert-rows = { $count ->
    [one] insert row
   *[other] insert { $count } rows
}
step-duplicate-rows = { $count ->
    [one] duplicate { $count } row
   *[other] duplicate { $count } rows
}
step-delete-rows = { $count ->
    [one] delete { $count } row
   *[other] delete { $count } rows
}
step-sort = sort by { $field }
step-import = import
step-renumber = renumber the pieces
step-copy-stock = copy stock to materials
step-change-goal = change goal
step-change-cuts = change cuts
step-change-unit = change unit
step-choose-machine = choose machine
step-mark-defect = mark defect
step-remove-defect = remove defect
step-run = run
step-restore-result = go back to result { $number }

## What an edit did

pins-dropped = { $count ->
    [one] { $count } pin had to go.
   *[other] { $count } pins had to go.
}
pin-dropped = Unpinned { $piece } on sheet { $sheet }: { $cause }
pin-stock-is-gone = its stock is no longer in the table
pin-piece-is-gone = it is no longer in the table
lock-repeats-less = Locked sheet { $number } now stands { $now } of { $before } times: the quantities allow no more
result-found = { $found }.
result-kept-aside = The plan shown stays. The new one is kept as result { $number }: { $found }.
result-restored = Showing result { $number }.
result-restored-with-tables = Showing result { $number }, with the tables as they were then.
matches-lost-pieces = { $count ->
    [one] { $count } match has lost pieces.
   *[other] { $count } matches have lost pieces.
}
unit-changes-kerf = The kerf is now { $now }, in place of { $before }.
unit-changes-blank-values = A piece with no value counts as its area, which is now in { $unit }².
stock-added-for-materials = Added the same sizes in the missing materials. Check them under Stock.

## Notices

stock-add-for-materials = { $count ->
    [one] Add stock of that material
   *[other] Add stock of those materials
}
blank-cost-notice = { $rows ->
    [one] The cost of { $stock } is blank. Its area counts as its price, so it may never be used.
   *[other] { $rows } rows of stock have no cost. Their area counts as their price, so they may never be used.
}
blank-cost-free = Free
blank-cost-by-area = { $rows ->
    [one] Price by area: { $cost }
   *[other] Price by area
}
half-typed-notice = “{ $typed }” was still being typed into { $cell } when platecut closed.
half-typed-keep = Keep “{ $typed }”
half-typed-go-back = Go back to “{ $before }”
half-typed-clear = Clear it
## Bands

table-add-band = Add a band
columns-edges = Edge bands
columns-oversize = Oversize
columns-sizes = Sizes given as cut
columns-trims = Trim for each edge
column-edges = Edges
column-edges-hint = Click an edge to put the chosen band on it, or to take it off. Space does all four
column-edges-noun = edges
column-cut-size = Cut size
column-cut-size-hint = What the saw cuts: the finished size, plus any oversize, less the bands
column-cut-size-noun = cut size
column-finished-size = Finished size
column-finished-size-hint = With the bands on
column-finished-size-noun = finished size
edge-left = Left edge (W1)
edge-right = Right edge (W2)
edge-top = Top edge (L2)
edge-bottom = Bottom edge (L1)
edge-with-band = { $edge }: { $band }
edge-without-band = { $edge }: no band
banding-band = Band
banding-length = length
banding-hint = Click an edge, or press { $alt }+arrow
banding-sizes = { $name }: finished { $finished }, cut { $cut }
banding-selected-rows = { $count ->
    [0] Select pieces to band their edges.
   *[other] For all { NUMBER($count) } selected rows
}
band-name-is-taken = another band is called { $name }
band-taken-off = { $count ->
    [one] Took { $name } off { $count } edge.
   *[other] Took { $name } off { $count } edges.
}
step-change-banding = change banding

## Groups and matches

pieces-more = More for the selected pieces
rows-match = Keep together…
rows-take-apart = Take the match apart
rows-select-group = Select the group
rows-multiply-group = Multiply the group…
group-first-list = First list
group-multiply-title = Multiply the group
group-multiply-explanation = { $rows ->
    [one] The quantity of the one row of “{ $group }” is multiplied.
   *[other] The quantities of the { $rows } rows of “{ $group }” are multiplied.
}
group-multiply-factor = Times
group-multiply-confirm = Multiply
match-title = Keep together, in this order
match-explanation = These copies are cut from one place, turned alike, so that the grain runs on from each to the next.
match-side-by-side = Side by side
match-end-to-end = End to end
match-member = { $number }. { $name }, { $size }
match-member-earlier = Move { $number } earlier
match-member-later = Move { $number } later
match-member-repeat = Repeat { $number }
match-member-remove = Leave { $number } out
match-block-size = { $size } in all
match-sets = Number of such sets
match-confirm = Keep together
match-cancel = Cancel
match-count-out-of-range = { $most ->
    [1] The quantities allow only 1.
   *[other] Give a whole number from 1 to { $most }.
}
match-needs-two = It takes at least two copies. Select more rows, or raise the quantity.
match-needs-one-material = All must be of one material, and { $piece } is of another.
match-lacks-copies = { $free ->
    [0] No copy of { $piece } is free. Raise its quantity, or take another match apart.
   *[other] There are too few copies of { $piece }: { $free } free. Raise its quantity, or leave one out.
}
match-mark-hint = Kept together for the grain. “Keep together…” shows the order.
step-match = keep together
step-take-apart = take a match apart
step-multiply-group = multiply { $group }
## Once sheets are cut

piece-spoil = Spoilt: cut it again
pieces-spoilt = { $count ->
    [one] { $name } is to be cut again. Run places it on the offcuts and the uncut sheets.
   *[other] { $count } pieces are to be cut again. Run places them on the offcuts and the uncut sheets.
}
offcuts-offered = { $count ->
    [one] The offcut of what is already cut has joined the stock.
   *[other] The { $count } offcuts of what is already cut have joined the stock.
}
step-spoil = mark as spoilt
step-offer-offcuts = put the offcuts in the stock
