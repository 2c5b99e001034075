## The checker

check-on-sheet = sheet { $sheet }: { $fault }
check-piece-at = { $piece } at ({ $x }, { $y })
check-unplaced = unplaced: the list is not what the sheets leave out
check-score = score: the plan claims { $claimed }, its sheets give { $score }
check-utilisation = utilisation: the plan claims { $claimed } %, its pieces cover { $covered } %
check-optimal = optimal: the score does not meet the bound
check-bound = bound: the score { $score } beats the bound { $bound }
check-pinned-repeat = only a locked sheet may repeat
check-stock-quantity = { $stock } is used more often than its quantity of { $limit }
check-piece-quantity = { $piece } is cut more often than its quantity of { $limit }
check-no-stock = the job has no stock at index { $index }
check-no-piece = the job has no piece at index { $index }
check-repeat = repeat must be at least 1
check-material = { $piece } is on stock of another material
check-grain = { $piece } is turned, but may not turn
check-outside = { $piece } reaches beyond the sheet
check-trim = { $piece } reaches into the trim
check-defect = { $piece } lies on a defect
check-overlap = { $piece } overlaps { $other }
check-kerf = { $piece } is less than the kerf from { $other }
check-edge-to-edge = no edge-to-edge cuts part { $piece } from the rest
check-stages = parting { $piece } from the rest takes { $stages } stages, and the job allows { $limit }
check-strip = parting { $piece } from the rest leaves a strip narrower than { $least }
check-match-whole = match { $number } is not whole
check-match-twice = match { $number } is cut more than once
check-match-places = the pieces of match { $number } do not lie in their order, turned alike, flush and one kerf apart
check-match-outside = { $piece } is cut outside its match
check-no-match = the job has no match at index { $index }
check-cut-strip = cut { $number } leaves a strip narrower than { $least }
check-cut-stage = cut { $number }: the job allows no stage { $stage }
check-cut-board = cut { $number } does not run from edge to edge of a board
check-cuts-yield = the cuts do not yield { $piece } at its size
check-pinned-sheet = it is not the pinned sheet
check-pin-moved = the pinned { $piece } has moved
check-locked = it is locked, but has gained a piece

## Why a piece is left out

left-out-no-stock-of-material = there is no stock of its material
left-out-too-large = it is larger than any stock, inside the trim
left-out-only-if-turned = it fits only if turned, and may not turn
left-out-defects = it fits nowhere between the defects
left-out-stock-ran-out = the stock ran out
left-out-stages = the limit on stages leaves it no place on the roll
left-out-match = its match fits no stock as one block
left-out-match-stages = parting its match takes more stages than the job allows
left-out-strip = cutting it leaves a strip narrower than the least allowed
left-out-not-placed = it has not been placed

## The work at the saw

summary-fence-settings = Fence settings
summary-layouts = Layouts
