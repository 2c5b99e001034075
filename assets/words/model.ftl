## Columns

field-id = ID
field-id-noun = ID
field-piece-id-hint = The number on the drawing and on labels. It stays with the piece. Empty: its row
field-name = Name
field-name-noun = name
field-piece-name-hint = Shown on the drawing and on labels
field-group = Group
field-group-noun = group
field-piece-group-hint = The cabinet, room or order that it belongs to
field-length = Length
field-length-noun = length
field-piece-length-hint = Along the stock's length, unless the piece is rotated
field-width = Width
field-width-noun = width
field-piece-width-hint = Across the length
field-quantity = Qty
field-quantity-noun = quantity
field-piece-quantity-hint = How many to cut. When filling the stock: the most, or "any"
field-min-quantity = Least
field-min-quantity-noun = least quantity
field-piece-min-quantity-hint = How many must be cut, whatever their value
field-value = Value
field-value-noun = value
field-piece-value-hint = What one is worth. Empty: its area
field-rotate = Rotate
field-rotate-noun = rotate
field-piece-rotate-hint = Whether it may turn by 90°. Clear this to keep the grain along its length
field-material = Material
field-material-noun = material
field-piece-material-hint = A piece goes only on stock of the same material
field-edges-length1 = Edge L1
field-edges-length1-noun = edge L1
field-piece-edges-length1-hint = The band on the first edge along the length: the bottom of an unturned piece
field-edges-length2 = Edge L2
field-edges-length2-noun = edge L2
field-piece-edges-length2-hint = The band on the second edge along the length: the top of an unturned piece
field-edges-width1 = Edge W1
field-edges-width1-noun = edge W1
field-piece-edges-width1-hint = The band on the first edge along the width: the left of an unturned piece
field-edges-width2 = Edge W2
field-edges-width2-noun = edge W2
field-piece-edges-width2-hint = The band on the second edge along the width: the right of an unturned piece
field-oversize-length = Extra length
field-oversize-length-noun = extra length
field-piece-oversize-length-hint = Added to the length at the saw, to be trimmed later
field-oversize-width = Extra width
field-oversize-width-noun = extra width
field-piece-oversize-width-hint = Added to the width at the saw, to be trimmed later
field-sizes = Sizes
field-sizes-noun = sizes
field-piece-sizes-hint = "cut" if the length and width are what the saw cuts, so that no band is taken off. Empty: finished
field-note = Note
field-note-noun = note
field-piece-note-hint = Free text for the printout and the label
field-stock-length-hint = Left to right in the drawing
field-stock-quantity-hint = How many of these sheets there are
field-trim = Trim
field-trim-noun = trim
field-stock-trim-hint = The unusable margin on every edge, the trimming cut included
field-trims-left = Trim left
field-trims-left-noun = left trim
field-stock-trims-left-hint = In place of the trim, on the left edge of the drawing
field-trims-right = Trim right
field-trims-right-noun = right trim
field-stock-trims-right-hint = In place of the trim, on the right edge of the drawing
field-trims-bottom = Trim bottom
field-trims-bottom-noun = bottom trim
field-stock-trims-bottom-hint = In place of the trim, on the bottom edge of the drawing
field-trims-top = Trim top
field-trims-top-noun = top trim
field-stock-trims-top-hint = In place of the trim, on the top edge of the drawing
field-cost = Cost
field-cost-noun = cost
field-stock-cost-hint = Of one sheet. Empty: its area
field-defects = Defects
field-defects-noun = defects
field-stock-defects-hint = Places that no piece may cover
field-band-name-hint = What the pieces' edges call it
field-thickness = Thickness
field-thickness-noun = thickness
field-band-thickness-hint = Taken off the size to cut, for each banded edge
field-premill = Premill
field-premill-noun = premill
field-band-premill-hint = What the bander mills off first. It is left on at the saw
field-overhang = Overhang
field-overhang-noun = overhang
field-band-overhang-hint = The extra tape for each edge
field-band-cost-hint = Of a metre, or of a foot in a job in inches
field-job-name-hint = Shown on the printout and on labels
field-kerf = Kerf
field-kerf-noun = kerf
field-job-kerf-hint = The width of the cut: the least gap between two pieces
field-min-offcut = Least offcut
field-min-offcut-noun = least offcut
field-job-min-offcut-hint = Waste is kept as an offcut where both its sides reach this
field-currency = Currency
field-currency-noun = currency
field-job-currency-hint = The sign that stands beside each sum, such as € or $
field-cut-cost = Price of a cut
field-cut-cost-noun = price of a cut
field-job-cut-cost-hint = For each cut of the saw, or each piece's outline
field-cut-length-cost = Price of cutting
field-cut-length-cost-noun = price of cutting
field-job-cut-length-cost-hint = For each metre cut, or each foot in a job in inches
field-stages = Stages
field-stages-noun = stages
field-job-stages-hint = The most rounds of parallel cuts. Empty: no limit
field-first-cut = First cut
field-first-cut-noun = first cut
field-job-first-cut-hint = The direction of the first round of cuts, to the stock's length
field-min-strip = Least strip
field-min-strip-noun = least strip
field-job-min-strip-hint = No cut leaves a board narrower than this, as glass and shears need
field-prefer = Prefer
field-prefer-noun = preference
field-job-prefer-hint = What decides among plans of equal cost: the largest offcut, or the least sawing
field-table-settings = Settings
field-table-stock = Stock
field-table-pieces = Pieces
field-table-bands = Bands

## Machines

machine-saw = Panel saw
machine-router = Router
machine-laser = Laser
machine-glass = Glass

## Lengths and money

length-unreadable = { $text } is not a length
length-ambiguous = { $text } is ambiguous; write thousands as 1200, and decimals as 1.2
length-not-a-size = { $text } is not a size such as 2440x1220
money-with-sign = { $currency }{ $amount }
money-with-word = { $amount } { $currency }

## What is wrong with a job

job-piece = piece { $number }
job-stock = stock { $number }
job-band = band { $number }
job-match = match { $number }
job-error = { $field }: { $cause }
job-error-in-row = { $row }, { $field }: { $cause }
job-error-in-pins = pinned { $cause }
job-missing = is missing
job-not-above-zero = must be more than zero
job-not-from-one = must be at least 1
job-too-small = is below the limit of 0.001 mm
job-too-large = is above the limit of 1 km
job-negative = must not be negative
job-not-an-amount = must be a number that is not negative
job-above-limit = is above the limit of { $limit }
job-needs-guillotine = applies only to guillotine cuts
job-no-stock = the table is empty; add a sheet or a roll to cut from
job-no-pieces = the table is empty; add a piece to cut
job-too-many-rows = { $rows } rows, above the limit of { $limit }
job-too-many-copies = { $copies } copies, above the limit of { $limit }
job-too-many-defects = above the limit of { $limit }
job-roll-has-length = a roll has no length; give only its width
job-roll-repeats = a roll stands only once
job-roll-too-long = laid end to end, they pass the limit of 100,000 km
job-second-roll = has a roll already; give one roll for each material
job-sheet-lacks-length = is missing; only a roll has none
job-trim-leaves-nothing = leaves nothing of the sheet
job-defect-lacks-size = defect { $number } needs a length and a width above zero
job-defect-outside = defect { $number } lies outside the sheet
job-unknown-band = there is no band named { $name }
job-band-twice = another band has this name
job-bands-leave-nothing = its bands leave { $size } to cut; that must be more than zero
job-id-twice = rows { $other } and { $row } have the same ID
job-any-needs-fill = "any" works only with the goal fill
job-least-above-most = is above the quantity
job-match-empty = the list is empty
job-match-unknown-piece = the job has no piece at index { $index }
job-match-materials = { $piece } and { $other } are of different materials
job-match-above-quantity = matches take more of { $piece } than its quantity of { $quantity }
job-sheet-number-twice = sheet { $place }: it has the same number as sheet { $other }
job-sheet-number-zero = sheet { $place }: its number must be at least 1
job-sheet-cut-unlocked = sheet { $place }: only a locked sheet may be marked as cut
job-no-material = (no material)
job-warning-only-for-fill = { $field } counts only for the goal fill
job-warning-roll-cost = a roll's cost is not used
job-warning-unused-oversize = the oversize in row { $row } is not added, since its sizes are the cut sizes
job-warning-blank-cost = { $others ->
        [0] stock { $row } has no cost beside stock that has one, so it costs its area and is used last; give 0 if it is free
       *[other] stock { $row } and { $others } more have no cost beside stock that has one, so they cost their area and are used last; give 0 where they are free
    }
job-warning-materials = there is no stock for the pieces of { $pieces }; the stock is of { $stock }

## Job and plan files

file-empty = the file is empty
file-wrong-opening = it starts with { $opening }, but a job starts with { "{" } in JSON and ( in RON
file-no-plan = the file holds a job, but no plan; solve it first
file-no-goal = is missing; give fill, sheets or roll
file-format-zero = there is no format 0
file-format-newer = format { $format } is newer than this program, which reads format { $newest }; update platecut
file-error-at = line { $line }, column { $column }: { $cause }
file-cut-off = the file ends too early; it may have been cut off
file-too-many-rows = the table's rows are above the limit of { $limit }
file-unknown-field = unknown field `{ $name }`, expected one of `{ $known }`
file-unknown-match = the job has no match at index { $index }
file-trailing-comma = a comma must not follow the last item
file-expected-value = expected a number, a text in double quotes, true or false; JSON has no comments or NaN
file-expected-key = expected a field's name in double quotes; JSON has no comments
file-expected-name = a field's name
file-expected-group = the fields of { $group }
file-expected-piece = a piece
file-expected-stock = a stock row
file-expected-band = a band
file-expected-scalar = a number, or a text in quotes
file-word-unknown-value = unknown value
file-word-unknown-field = unknown field
file-word-missing-field = missing field
file-word-found = found
file-word-boolean = true or false
file-word-list = a list
file-word-job = a job
file-word-count = a whole number from 0 up
file-not-a-number = { $given } is not a number
file-not-a-plain-number = { $given } is not a plain number
file-not-a-count = { $given } is not a whole number from 0 up
file-not-a-quantity = { $given } is neither a number nor "any"
file-count-too-large = { $given } is above the limit of { $limit }
file-defect = defect { $number }
file-placement = placement { $number }
file-cut = cut { $number }
file-sheet = sheet { $number }
file-pinned-sheet = pinned sheet { $number }

## A plan's summary and totals

summary-pieces = Pieces
summary-cost = Cost
summary-stock-cost = Stock cost
summary-utilisation = Utilisation
summary-waste = Waste
summary-cuts = Cuts
summary-offcuts = Offcuts
summary-optimal = optimal: no plan can do better
summary-optimal-because = optimal: { $claim }
summary-saw-cuts = { $cuts } ({ $length } in all)
summary-outline = { $length } of outline
summary-left-out-piece = { $quantity } × { $piece }: { $cause }
summary-left-out-material = { $quantity } × { $piece }: there is no stock of its material, { $material }; the stock is of { $stock }
summary-length-of = { $length } of { $stock }
summary-roll = roll { $width } wide
summary-roll-used = { $length } of roll
summary-largest-offcut = { $count ->
        [one] one of { $size } { $unit }
       *[other] { $count }, the largest { $size } { $unit }
    }
summary-sawing = { $cuts } { $cuts ->
        [one] cut
       *[other] cuts
    }, { $length } in all
summary-sheets-of = { $count } { $count ->
        [one] sheet
       *[other] sheets
    } of { $stock }
summary-left-out = This plan leaves out { $missing } { $missing ->
        [one] required piece
       *[other] required pieces
    }
summary-sheets-and-cost = { $sheets } { $sheets ->
        [one] sheet
       *[other] sheets
    }, cost { $cost }
summary-value-cut = Value { $value } from { $sheets } { $sheets ->
        [one] sheet
       *[other] sheets
    }
summary-pieces-cut = { $pieces } { $pieces ->
        [one] piece
       *[other] pieces
    } from { $sheets } { $sheets ->
        [one] sheet
       *[other] sheets
    }
bound-value = { $pins ->
        [0] no plan
       *[other] no plan with these pins
    } can cut a value above { $value }
bound-cover = { $pins ->
        [0] no plan
       *[other] no plan with these pins
    } can cover more than { $share } % of the stock
bound-roll = { $pins ->
        [0] no plan
       *[other] no plan with these pins
    } can use less than { $length } of roll
bound-sheets = { $pins ->
        [0] no plan
       *[other] no plan with these pins
    } can use fewer than { $sheets } { $sheets ->
        [one] sheet
       *[other] sheets
    }
bound-cost = { $pins ->
        [0] no plan
       *[other] no plan with these pins
    } can cost less than { $cost }
bound-area = { $pins ->
        [0] no plan
       *[other] no plan with these pins
    } can use less than { $area } of stock
total-stock = Stock
total-band = Band { $name }
total-cuts = Cuts
total-cut-length = Length of cuts
total-sheets = { $sheets } { $sheets ->
        [one] sheet
       *[other] sheets
    }
total-cut-count = { $cuts } { $cuts ->
        [one] cut
       *[other] cuts
    }
summary-machine = Machine
summary-totals = Totals
summary-sum = Sum
summary-partial-sum = Sum of what has a price
summary-left-out-label = Left out
summary-search-label = Search
summary-search = { $moves } { $moves ->
        [one] move
       *[other] moves
    } in { $seconds } s, seed { $seed }
summary-more-rows = and { $rest } more { $rest ->
        [one] row
       *[other] rows
    }
summary-free-cuts = free cuts
summary-guillotine = guillotine cuts
summary-guillotine-stages = { $stages ->
        [one] guillotine cuts in one stage
       *[other] guillotine cuts in at most { $stages } stages
    }
summary-kerf = kerf { $kerf }
summary-no-kerf = no kerf
summary-strip = no strip below { $strip }

## The commands

command-remark = { $kind ->
        [error] error
        [warning] warning
        [wrote] wrote
       *[note] note
    }: { $message }
command-unknown = { $word } is neither a command nor a file; `platecut --help` lists the commands
command-no-window = this build has no window; use `platecut solve FILE`
command-gif-needs-run = a .gif shows a run, which a saved plan does not hold; use `platecut solve`
command-plan-valid = The plan is valid: { $summary }
command-incomplete = the plan leaves out required pieces:
command-cannot-print = cannot write to standard output: { $cause }
command-wrong-stages = give a whole number from 1 up, or "any"
command-wrong-stock-part = "{ $part }" is not quantity=N, cost=N, material=TEXT or name=TEXT
command-stock-unit = --stock is read in { $unit }, which makes it { $metres } m long; add the unit, as in 2440x1220mm

## The rack

rack-all-booked = every sheet of this plan is booked already; if this is a repeat order, give the job a new name
rack-nothing-to-book = the plan has no sheets to book
rack-short = the plan needs stock that is not on the rack: { $rows }
rack-short-row = { $stock }: { $needed } needed, { $there } there
rack-replanned = this job is booked already with other layouts, as plan { $code }; undo that booking, or give a repeat order a new name
rack-roll = the rack counts sheets, so a plan for a roll cannot be booked
rack-too-many-rows = the plan's offcuts would take the rack above its limit of { $limit } rows; keep only larger ones
rack-offcuts-used = these offcuts of that booking have left the rack: { $offcuts }; undo the booking that took them first
rack-no-such-booking = there is no such booking
rack-is-no-job = the file is a rack, not a job
rack-unreadable = it cannot be read as a rack: { $cause }
rack-not-locked = the rack cannot be locked: { $cause }
rack-busy = another program is holding it
rack-absent = there is no such rack; make it with --stock
rack-wrong-ending = cannot keep a rack in { $file }: end its name in .ron or .json
rack-added-to-itself = a rack cannot be added to itself
rack-not-counted = any
rack-latest-bookings = Latest bookings
rack-booking = { $sheets } { $sheets ->
        [one] sheet
       *[other] sheets
    } off, { $offcuts } { $offcuts ->
        [one] offcut
       *[other] offcuts
    } on
rack-booked = took { $sheets } { $sheets ->
        [one] sheet
       *[other] sheets
    } off the rack and put { $offcuts } { $offcuts ->
        [one] offcut
       *[other] offcuts
    } on{ $already ->
        [0] { "" }
        [one] ; one sheet was booked already
       *[other] ; { $already } sheets were booked already
    }
rack-changed-elsewhere = another program has just changed that row; the rack is shown as it is now
rack-no-file = There is no home folder to keep a rack in. Open one, or make a new one.
rack-not-changed = The rack was not changed
rack-unavailable = That works in Plan.
rack-tab = Rack
rack-open = Open a rack…
rack-new = New rack…
rack-picker = Choose the rack's file
rack-picker-filter = Racks
rack-file-hint = A rack on a shared drive serves several computers
rack-kept-in = Every change is saved at once, in { $file }
rack-sheets-and-offcuts = Sheets and offcuts
rack-how-to = Type or paste the stock that the shop keeps, in { $unit }. Sheets with no quantity are not counted, and never run out.
rack-unfinished-rows = What is marked is not on the rack yet. Give each row a length and a width, and mend any red cell.
rack-no-bookings = None yet. Once a plan is cut, choose "Book this plan" in its Summary: its sheets come off the rack, and its offcuts go on.
rack-undo-booking = Undo the booking of plan { $code }
rack-booking-undone = The sheets of plan { $code } are back on the rack, and its offcuts are off it.
rack-book = Book this plan
rack-step-lock-all = Lock the booked sheets
rack-book-hint = Takes its sheets off the rack, and puts its offcuts on
rack-booked-and-locked = { $booked }. The plan's sheets are now locked.
rack-offer = { $rows ->
        [one] The rack has a sheet or an offcut for this job.
       *[other] The rack has { $rows } sizes of sheet and offcut for this job.
    }
rack-offer-take = Use the rack's stock
rack-offer-take-hint = It replaces the job's stock of those materials
rack-offer-decline = Not for this job
