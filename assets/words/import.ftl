import-workbook-unpacks-too-far = it unpacks to more than it declares
import-zip-is-no-workbook = it is a zip archive, but no xlsx or ods workbook; save the list as xlsx or CSV

import-cause-date = it looks like a date, which a spreadsheet makes of a fraction such as 3/4; format the column as text and type it again
import-amount-unclear = { $text } is unclear; write thousands as 1200, and decimals as 1.2
import-neither-yes-nor-no = { $text } is neither yes nor no
import-cause-formula-failed = a formula in the spreadsheet failed
import-cause-formula-not-calculated = it is a formula with no saved result; open the file in a spreadsheet and save it again
import-cause-letter-for-digit = a letter stands in place of a digit
import-cause-several-sizes = it holds several sizes

import-no-such-column = there is no column { $column }
import-role-taken-twice = { $columns }: only one can be the { $name }
import-role-of-other-kind = { $columns }: this kind of list has no { $name }

import-mark-ambiguous = { $place }: { $text } is ambiguous; its "{ $mark }" may separate thousands or decimals
import-mark-groups-thousands = { $place }: the "{ $mark }" in { $text } is read as a thousands separator

import-commas-unclear = its commas may part columns or start decimals
import-quote-not-closed = line { $line }: a quote (") is opened and not closed

import-not-text = it is not text in UTF-8, UTF-16 or a code page, nor an xlsx, xls or ods workbook
import-invalid-encoding = line { $line } is not valid { $encoding }; the file is damaged, or in another encoding
import-encoding-guessed = the file does not say its encoding, and is read as { $encoding }; check the names

import-no-header-in-line = line { $line } holds no header

import-unreadable = cannot be read: { $cause }

import-empty = it is empty
import-too-many-rows = it has { $rows } rows, above the limit of { $most }
import-skipped-lines = skipped { $lines }: { $reason }

import-headerless-quantity = there is no header to say which is the quantity
import-headerless-numbers = there is no header to say what these numbers are
import-headerless-third-number = there is no header to say whether the third number is a thickness
import-headerless-yes-no = there is no header to say what yes and no mean
import-headerless-text = it holds text amid the numbers, and there is no header to say why
import-headerless-material = there is no header, and it is taken as the material
import-either-column = either could be the { $role }
import-which-thickness = it is not clear which is the thickness
import-other-sizes-unused = these hold other sizes, which are not used
import-side-or-thickness = it is not clear which is a side, and which the thickness
import-number-is-quantity = it is taken as the quantity, not as the number of the row
import-multiplier-unused = it is not used, and multiplies no quantity
import-may-be-quantity = this may be the quantity, and no other column is

import-sides-swapped = the grain runs along the width, so length and width are swapped
import-quantity-empty = the quantity is empty, and is read as 1
import-trims-differ = the trims differ, and the largest is taken for every edge
import-thickness-large = the thickness is far more than a side; are the columns mixed up?
import-turning-unsaid = it does not say yes to turning, as other rows do, but may turn
import-turning-by-material = turning is left to the material, which the list does not describe; it may turn
import-vertical-unknown = the list does not say which side is vertical; the grain is taken to run along the length

import-skip-title = above the header
import-skip-empty = empty
import-skip-comment = a comment
import-skip-repeated-header = the header again
import-skip-no-sizes = no sizes
import-skip-total = a total
import-skip-disabled = disabled
import-skip-zero-quantity = quantity 0
import-skip-not-sheet-goods = not sheet goods
import-skip-stock = stock, not a piece
import-skip-chosen = left out by choice
import-sizes-above-header = it has sizes, but stands above the header and is skipped
import-another-table = another table starts here; skip the lines of one of the two
import-more-cells = it has more cells than the rows above; a comma in a number or a name needs quotes around the cell
import-spaces-misaligned = spaces do not part it into the same columns as the rows above
import-cut-off = it ends before its quantity; the file may have been cut off
import-sizes-are-sums = its sizes are the sums of the rows above, but it is read as a piece
import-other-separator = its cells are not parted by the same separator as the other rows
import-quantity-without-sizes = it has a quantity but no sizes; it is skipped, and multiplies no other row

import-no-worksheet = the workbook has no worksheet

import-odd-unit = column { $column }: its unit is not mm, cm, m, in or ft
import-unit-open = { $place }: { $text } has no unit, and the other sizes leave open which it is in
import-bare-sizes-read-as = sizes without a unit, such as { $text } in line { $line }, are read as { $name }
import-unit-unlikely = the list names no unit and is read as { $name }, although its largest size is { $largest }

import-sides-very-long = many sides are { $metres } m long or more; check the unit
import-named-like-stock = its name speaks of stock, but it is read as a piece
import-size-outlier = a size is far from all the others; check its unit and its decimal mark
import-material-empty = the material is empty, and counts as a material of its own
import-materials-alike = { $first } and { $second } look alike, but count as two materials
import-stock-title-ignored = it speaks of stock, but the rows below it are read as pieces

import-workbook-damaged = the workbook cannot be read; it may be cut off, damaged or locked with a password ({ $cause })
import-workbook-contradicts = its parts contradict each other

import-title-paste = Paste a list
import-title-file = Import { $name }
import-advice-columns = Choose what each column is, above it.
import-advice-worksheet = Choose one under Worksheet.
import-advice-separator = Choose under Separator.
import-advice-encoding = If it is a list, choose under Encoding.
import-advice-unit = Choose it under Unit.
import-advice-decimals = Choose under Decimals.
import-advice-row = Correct the list, or untick the row to leave it out.
import-confirm = Import
import-cancel = Cancel
import-add-pieces = Add to the pieces
import-replace-pieces = Replace the pieces
import-add-stock = Add to the stock
import-replace-stock = Replace the stock
import-columns-are-right = The columns are right as shown

import-encoding-utf-8 = UTF-8
import-encoding-utf-16 = UTF-16
import-encoding-western = Western
import-encoding-central-european = Central European
import-encoding-iso-8859-2 = ISO 8859-2
import-encoding-cyrillic = Cyrillic
import-encoding-greek = Greek
import-encoding-turkish = Turkish
import-encoding-baltic = Baltic
import-encoding-macintosh = Macintosh
import-setting-choose = Choose…
import-setting-automatic = Automatic
import-setting-kind = The list holds
import-kind-pieces = Pieces
import-kind-stock = Stock
import-setting-unit = Unit
import-unit-is-named = The list names its own unit
import-decimal-point = Point: 1,200.5
import-decimal-comma = Comma: 1.200,5
import-setting-decimals = Decimals
import-header-none = None
import-header-line = Line { $line }
import-setting-header = Header
import-setting-worksheet = Worksheet
import-setting-separator = Separator
import-setting-encoding = Encoding

import-heading-line = Line
import-heading-result = Read as ({ $unit })
import-role-of-column = Role of column { $column }
import-use-line = Use line { $line }
import-row-header = Header
import-row-skipped = Skipped: { $reason }
import-result-roll = roll of { $width }
import-result-quantity = qty { $copies }
import-result-no-turning = no turning

import-no-machine = a part list names no machine, so it has no kerf and free cuts; give --machine, or --kerf and --cuts
import-give-stock = a part list has no stock; give it with --stock, as in --stock 2440x1220mm
import-account-columns = columns: { $columns }
import-account-unused-many = not used: { $columns } and { $more } more
import-account-unused = not used: { $columns }

import-flag-lines = give a line such as 4, or a range such as 10-12 or 30-
import-flag-encoding = no encoding has that name
import-flags-without-stock-table = the flags for reading a stock table would have no effect: no --stock names a table
import-flags-without-list = the flags for reading a part list would have no effect: the file is a job
import-answer-worksheet = choose one with --worksheet
import-answer-stock-worksheet = choose one with --stock-worksheet
import-answer-separator = give --separator comma, or --separator tab for a single column
import-answer-stock-separator = put a header above the table
import-answer-encoding = if it is a list, give its encoding with --encoding
import-answer-unit = give the unit with --unit
import-answer-decimal-mark = give --decimal-mark point or --decimal-mark comma

convert-unknown-ending = cannot write a job to { $path }: end its name in .json, .ron or .csv

import-no-such-worksheet = it has no worksheet { $name }, only { $names }
import-several-worksheets = several worksheets hold a list: { $names }
import-more-bad-rows = { $first } ({ $lines } cannot be read either)
import-no-usable-row = no row has a length and a width to use
import-too-many-copies = it has { $copies } copies, above the limit of { $most }
import-count-pieces = { $copies } { $copies ->
        [one] piece
       *[other] pieces
    } in { $rows } { $rows ->
        [one] row
       *[other] rows
    }
import-count-stock = { $rows ->
        [one] 1 stock size
       *[other] { $rows } stock sizes
    }
import-rows-skipped = { $rows ->
        [one] 1 row skipped
       *[other] { $rows } rows skipped
    }
import-lines = { $count ->
        [1] line { $lines }
       *[other] lines { $lines }
    }{ $rest ->
        [0] {""}
       *[other] {" "}and { $rest } more
    }
import-columns = { $count ->
        [1] column { $titles }
       *[other] columns { $titles }
    }
import-no-size-columns = no column gives the length and none the width
import-no-length-column = no column gives the length
import-no-width-column = no column gives the width
import-header-names = { $missing }; the header names { $columns }
import-place = line { $line }, { $field }
import-place-with-column = line { $line }, { $field } (column { $title })
import-above-limit = { $what ->
        [file] it is above the limit of { $most } MB for a file
        [list] it is above the limit of { $most } MB for a list or workbook
        [unpacked] it is above the limit of { $most } MB for what a workbook unpacks to
        [rows] it is above the limit of { $most } rows
        [columns] it is above the limit of { $most } columns
       *[cells] it is above the limit of { $most } cells
    }
import-other-format = { $format ->
        [pdf] it is a PDF document; save the list as CSV or xlsx
        [xml] it is XML; save the list as CSV or xlsx
       *[html] it is a web page; save the list as CSV or xlsx
    }
import-cell-empty = { $wanted ->
        [Length] the cell is empty, but needs a length
        [Size] the cell is empty, but needs a size such as 1200 x 800
        [Count] the cell is empty, but needs a whole number from 0 up
       *[Number] the cell is empty, but needs a number
    }
import-cell-refused = { $wanted ->
        [Length] { $text } is not a length
        [Margin] { $text } is not a length from zero up
        [Size] { $text } is not a size such as 1200 x 800
        [Count] { $text } is not a whole number from 0 up
        [SmallerCount] { $text } is not within the limit of 4294967295
        [Amount] { $text } is not a number from 0 up
        [YesOrNo] { $text } is not yes or no
        [Turning] { $text } is not yes, no, length or width
        [Material] { $text } is not a material; write out the one that it stands for
        [Unit] { $text } is not mm, cm, m, in or ft
       *[Number] { $text } is not a number
    }
import-size-is-date = { $text } is too large; { $cause }
import-size-not-positive = { $text } must be more than zero
import-size-too-small = { $text } is below the limit of 0.001 mm
import-size-too-large = { $text } is above the limit of 1 km
import-unit-name = { $unit ->
        [in] inches
       *[other] { $unit }
    }
import-separator = { $name ->
        [tab] Tab
        [semicolon] Semicolon
        [bar] Bar
        [comma] Comma
       *[spaces] Spaces
    }
import-role = { $name ->
        [size] Size
        [thickness] Thickness
        [grain] Grain
        [enabled] Enabled
        [disabled] Disabled
        [type] Type
        [unit] Unit
        [banding] Banding code
        [length_edges] Length edges
        [width_edges] Width edges
        [band] Band
       *[ignore] Ignore
    }
import-account-read = { $is_named ->
        [true] { $count }, in { $unit }
       *[false] { $count }, in { $unit } (the list names no unit)
    }
import-account-worksheet = { $read }, from worksheet "{ $worksheet }"
input-add-flag = { $error }; add { $flag }
input-list-has-no-plan = it holds a list, but no plan; make one with `platecut solve`
input-job-has-no-plan = it holds a job, but no plan; make one with `platecut solve`
input-plan-invalid = the plan is not valid: { $fault }
input-plan-out-of-date = { $path }: the job was edited after this plan was made

import-size-beside-sides = a size column leaves no use for a width column
import-answer-columns = say which column is which with { $flag }, giving the length and the width at least
import-answer-columns-like = say which column is which with { $flag }, as in { $flag } { $roles }
import-headerless-thickness = there is no header to say whether this is the quantity or the thickness
import-other-sizes-larger = these hold larger sizes, which may be the ones to cut
import-thickness-moves = it is not clear which is the thickness in each row; make all three a size to take the least
import-thickness-too-large = { $text } is far more than a side; are the columns mixed up?
import-taken-as-material = it names boards, and is taken as the material
import-added-to-material = it is taken as part of the material, so that its kinds share no sheet
import-kinds-unknown = it is not known which of these kinds are sheet goods; skip the lines of the others
import-taken-as-thickness = it is taken as the thickness
import-unused-thickness = it is not used, but looks like a thickness
import-unused-answers = it is not used, but says yes or no; it may be the grain, or switch rows off
import-unused-words = it is not used; if it names materials, they may share a sheet
import-unused-sizes = it is not used, but holds other sizes
import-unused-small-numbers = it is not used, but may hold quantities or thicknesses
import-skip-summary = a summary
import-skip-material = the material of the rows below
import-skip-continued = merged with the row above
import-skip-piece = a piece, not stock
import-row-material = Material of the rows below
import-piece-under-other-headings = it looks like a piece, but stands in a summary or under other headings; keep or skip the line
import-sizes-in-summary = it has sizes, but stands in a summary and is skipped
import-material-without-sizes = it has a material but no sizes, and is skipped
import-merged-quantity = it shares its sizes and its quantity with the row above, and each row gets that quantity
import-stock-title = it speaks of stock, so the rows below it are skipped
import-other-goods-title = it names no sheet goods, so the rows below it are skipped
import-stock-by-name = its name or type speaks of stock, so it is skipped
import-material-title-ignored = it is not taken as a material, so the pieces above and below may share a sheet
import-title-taken-as-material = it is taken as the material of the rows below, as the other titles are
import-flag-roles = the roles are { $pieces }; and for stock { $stock }
import-text-failed = a formula in the spreadsheet failed to give a text
import-not-a-choice = { $text } is none of { $words }

convert-list-has-no-matches = { $path }: a part list holds no matched grain, so that is left out
import-skip-group = the group of the rows below
import-edges-guessed = the list does not say along which side these edges run; check the banding
import-code-order-guessed = the banding's numbers are read as the length's edges and then the width's
import-banding-in-note = the banding names no edges that can be read, and is kept in the note
import-banding-note = Banding: { $text }
import-one-edge-assumed = the banding does not say how many edges, and is read as one
import-band-failed = { $text } is no band; a formula in the spreadsheet failed
import-unnamed-band = Band
import-band-deduction = { $length } for each edge with { $band }
import-banding-open = the list does not say whether the bands are off its sizes already, so nothing is deducted
import-banding-cut = these are the sizes to cut, so nothing is deducted for the bands
import-banding-no-thickness = the list gives no thickness for { $bands }, so nothing is deducted until you give one
import-banding-deducted = the bands come off the finished sizes: { $deducted }
import-banding-partly-deducted = the bands come off the finished sizes: { $deducted }; nothing yet for { $bands }
import-answer-sizes = { $sentence }; give --sizes finished to deduct them, or --sizes cut
import-row-group = Group of the rows below
import-result-bands = bands { $lengths }L { $widths }W
import-result-cut = cut { $size }, bands { $lengths }L { $widths }W
import-setting-sizes = Sizes
import-sizes-finished = Finished
import-sizes-cut = As cut
import-advice-sizes = Choose under Sizes.
import-as-own-group = As its own group
import-group-name = Name of the group
import-group-of-paste = Added list
