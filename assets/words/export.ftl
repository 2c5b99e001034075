
## Drawings

drawing-span = { $from } to { $to }
drawing-offcut = offcut
drawing-offcut-size = offcut { $size }
drawing-member = M{ $number } { $member }/{ $count }
key-match = matched grain, in order
key-band = band: { $name }
key-waste = waste
key-trim = trim
key-defect = defect
key-grain = grain
key-turned = turned
key-cut = cut, in order
key-rounded = ≈ rounded to { $step }

## Pictures

export-untitled = Cutting plan
export-layout = Layout { $number }
export-layout-of = Layout { $number } of { $count }
picture-layout-repeated = Layout { $number }, cut { $count }
picture-layout-already-cut = Layout { $number }, already cut
picture-repeat = cut { $count } of these
picture-utilisation = utilisation { $percent }
picture-more-pieces =
    { $count ->
        [one] and 1 more kind of piece
       *[other] and { $count } more kinds of piece
    }

## The printout

printout-summary = Summary
printout-page = page { $number } of { $count }
printout-plan-code = plan { $code }
printout-stack = Cuts { $first } to { $last }: { $count } strips together
printout-continued = { $title }, continued
printout-enlarged = enlarged on the next pages
printout-roll-length = { $length } long
printout-piece-count =
    { $count ->
        [one] 1 piece
       *[other] { $count } pieces
    }
printout-used = { $percent } used
printout-repeat = Cut { $count } of these
printout-already-cut = Already cut
printout-some-turned = { $count } turned
printout-pieces = Pieces
printout-pieces-repeated = Pieces on each sheet
printout-id = ID
printout-name = Name
printout-material = Material
printout-size = Size, { $unit }
printout-cut-size = Cut size, { $unit }
printout-finished = finished { $size }
printout-band = { $name } on { $edges }
printout-edge-length1 = L1
printout-edge-length2 = L2
printout-edge-width1 = W1
printout-edge-width2 = W2
printout-totals = Totals
printout-quantity = Qty
printout-copies-cut = Cut
printout-copies-of = { $cut } of { $wanted }
printout-offcuts = Offcuts to keep
printout-other-offcuts = and { $ids }
printout-place = at x { $x }, y { $y }
printout-number = No.
printout-cut = Cut
printout-cut-at = At
printout-board = Board
printout-fence = Fence
printout-gives = Gives
printout-gives-trim = trim
printout-rip = rip
printout-cross = cross
printout-part = Part { $letter }
printout-part-unlabelled =
    { $count ->
        [one] Part { $letter }: no room for the ID of 1 piece; see the CSV of placements
       *[other] Part { $letter }: no room for the ID of { $count } pieces; see the CSV of placements
    }
printout-also-left-out = Also left out
printout-stock-to-fetch = Stock to fetch
printout-result = Result
printout-settings = Settings
printout-goal = Goal
printout-goal-fill = the most value from the stock at hand
printout-goal-sheets = every piece, at the least stock cost
printout-goal-roll = every piece, on the shortest length of roll
printout-machine = Machine
printout-free-cuts = free cuts
printout-saw = edge-to-edge cuts
printout-stages =
    { $count ->
        [one] at most 1 stage
       *[other] at most { $count } stages
    }
printout-rip-first = rip first
printout-crosscut-first = crosscut first
printout-kerf = Kerf
printout-trim = Trim
printout-trim-by-stock = { $least } to { $most }, by stock
printout-trim-even = { $trim } on every edge
printout-trim-by-edge = left { $left }, right { $right }, bottom { $bottom }, top { $top }
printout-trim-none = none
printout-layouts = Layouts
printout-stock = Stock
printout-sheets = Sheets
printout-pieces-on-each = Pieces on each
printout-utilisation = Utilisation

## Label paper

label-paper-too-large = { $columns } × { $rows } labels of { $width } × { $height } mm do not fit on { $paper } paper
label-paper-unknown = "{ $text }" is no label paper; use { $names }, or columns, rows and size as in 3x8:70x37mm, with any gaps as in 3x7:63.5x38.1mm:2.5x0mm
label-too-small = a label must be at least { $width } mm wide and { $height } mm high

## The Export dialog

export-picture = Picture
export-png = PNG
export-png-hint = For documents, slides and messages.
export-svg = SVG
export-svg-hint = Sharp at any size, for documents and drawing programs.
export-printout = Printout
export-pdf = PDF
export-printout-hint = A PDF with a summary, then a page for each layout.
export-labels = Labels
export-labels-hint = A PDF with a label for each piece and each offcut, in cutting order.
export-dxf = DXF
export-dxf-hint = Outlines at 1:1 for CAM, one file a layout.
export-table = Table
export-placements = Placements
export-placements-hint = A CSV table of where each piece lies.
export-pieces = Pieces
export-pieces-hint = A CSV table of what each layout gives.
export-cuts = Cuts
export-cuts-hint = A CSV table of the saw's cuts, with fence distances.
export-quote = Quote
export-quote-hint = One page with the sheets, bands and cuts, and what they cost.
export-csv = CSV
export-quote-table-hint = The sheets, bands and cuts with their costs, for a spreadsheet.
export-quote-prices = Prices come from the tables of stock and bands. The currency and the price of cutting are under More settings.
export-plan-file = Plan file
export-json = JSON
export-json-hint = The job and its layouts, for other programs.
export-ron = RON
export-ron-hint = The job and its layouts, to open again.
export-paper = Paper
export-a4 = A4
export-letter = Letter
export-black-and-white = Black and white
export-true-scale = True scale, 1:1
export-parts-only = Only the pieces' outlines
export-decimal-comma = Decimal commas and semicolons
export-format = Format
export-layouts = Layouts
export-all-in-one = All in one
export-file-each = A file each
export-one = One
export-all = All
export-resolution = Resolution
export-automatic = Automatic
export-set-width = Set the width
export-width = Width in pixels
export-pixels = pixels
export-label-paper = Label paper
export-avery = Avery { $name }, { $count } a page
export-custom-grid = Custom grid
export-label-grid = Label grid
export-label-grid-hint = Columns x rows : width x height, then any gaps, as in 3x7:63.5x38.1:2.5x0
export-skip-first = Skip the first
export-labels-to-skip = Labels to skip
export-whole-number = enter a whole number from { $least } to { $most }
export-previous-layout = Previous layout
export-step-layout = Layout
export-layout-number = Layout number
export-next-layout = Next layout
export-previous-page = Previous page
export-step-page = Page
export-page-number = Page number
export-next-page = Next page
export-previous-file = Previous file
export-step-file = File
export-file-number = File number
export-next-file = Next file
export-no-such-step = there is none with that number
export-step-count = of { $count }
export-preview-too-large = it is too large to show
export-preview-page = Preview of page { $number } of { $count }
export-nothing = Nothing to export: { $cause }.
export-drawing = Drawing…
export-pixel-size = { $width } × { $height } pixels
export-no-temporary-file = Cannot make a temporary file: { $cause }
export-opened-labels = Opened the PDF in its viewer; print it at actual size.
export-opened-printout = Opened the PDF in its viewer; print it from there.
export-no-viewer = No PDF viewer opened. The file to print is { $path }
export-preview-rows = Rows { $first } to { $last }
export-title = Export
export-save = Save…
export-print = Print
export-copy = Copy
export-close = Close
export-cancel = Cancel
export-working = Exporting
export-done = Exported { $files }.
export-with-note = { $message } Note: { $warnings }.
export-copied = Copied the picture, { $width } × { $height } pixels.
export-cannot-copy = Cannot copy the picture: { $cause }.
export-over-input-notice = Nothing was written: { $path } is a file that a job or a list was read from. Choose another name.
export-replace-title = Replace files?
export-replace-question = This export would replace { $files }.
export-replace = Replace
export-default-name = plan

## What every export says of a plan

caveat-out-of-date-badge = Out of date
caveat-out-of-date = Out of date: the job has changed since this plan was made.
caveat-incomplete-badge = Incomplete
caveat-incomplete =
    { $count ->
        [one] Incomplete: this plan leaves out 1 required piece.
       *[other] Incomplete: this plan leaves out { $count } required pieces.
    }

## Writing files

export-refused = cannot write { $path }: { $cause }
export-over-input = cannot write { $path }: it is also the input; choose another name
export-invalid-plan = the plan is not valid: { $fault }
export-no-such-layout = there is no layout { $number }; the plan has { $count }
export-no-such-number = there is no layout { $number }; the plan has layouts { $numbers }
export-pixels-out-of-range = a picture must be from { $least } to { $most } pixels wide
export-too-many-pixels = the picture would have too many pixels; choose a smaller width, or one file a layout
export-no-saw-cuts = a plan with free cuts has no saw cuts to list; list its pieces or placements
export-no-piece = the plan cuts no piece
export-too-many-labels = that would be { NUMBER($count) } labels, and a file holds at most { NUMBER($most) }; export one layout at a time, or the CSV table of pieces
export-too-many-layouts = that would be a page or a file for each of { NUMBER($count) } layouts, and the most is { NUMBER($most) }; export one layout at a time, or a CSV table
export-layout-too-full = a layout with { NUMBER($count) } pieces would fill a book, and the most is { NUMBER($most) }; export a picture, or the CSV table of pieces or of cuts
export-too-many-pieces = that would draw { NUMBER($count) } pieces one by one, and the most is { NUMBER($most) }; export fewer layouts, a picture, or the CSV table of placements
export-picture-too-full = one picture cannot show { NUMBER($layouts) } layouts with { NUMBER($pieces) } pieces; export one layout, or one file a layout
export-pdf-failed = the PDF could not be put together: { $cause }
export-cancelled-cause = the export was cancelled
export-partly-written = { $cause }; of the numbered files, this plan is only in { $files }
export-replaced = replaced { $files }
export-left-over = not part of this plan, but left from an earlier one: { $files }
export-file-range = { $count } files, from { $first } to { $last }
export-warning-beside = the format has no room for the plan's warning, so that is in { $path }
export-unprintable = no installed font has the letters "{ $letters }", so they show as empty boxes; install one that does
export-wrote = wrote
export-wrote-range = { $first } to { $last }
export-writing = writing { $path }  (Ctrl-C cancels)
export-idle-flag = { $flag } would have no effect: it needs -o with { $output }
export-needs-layouts = a .png, .svg, .pdf, .dxf or .csv
export-needs-picture = a .png or .svg
export-needs-png = a .png
export-needs-svg = an .svg
export-needs-colour = a .png, .svg or printout
export-needs-paper = a .pdf whose label paper does not set it
export-needs-outlines = a .dxf, or an .svg with --true-scale
export-needs-csv = a .csv
export-unknown-format = cannot tell what to write to { $path }: end its name in .svg, .png, .pdf, .dxf, .csv, .gif, .json or .ron

## Labels

label-too-many-skipped = a page has { $count } labels, so { $skipped } cannot be skipped
label-roll = Roll { $number }
label-sheet = Sheet { $number }
label-sheet-copy = Sheet { $number }, copy { $copy } of { $count }
label-warning = Plan: { $badges }
label-offcut = Offcut { $id }
label-cut = Cut { $size }
label-finished = Finished { $size }
label-member = Match { $number }: { $member } of { $count }

## The quote

quote-title = Quote
quote-item = Item
quote-quantity = Quantity
quote-price = Price
quote-cost = Cost
quote-sum = Total
quote-sum-of-priced = Total of what has a price
quote-ending = the name must end in .pdf or .csv
quote-same-file = --quote and -o both name { $path }
