task-failed = The work stopped before it was finished, which is a fault in platecut.
dialog-close = Close dialog

write-failed = cannot write { $file }: { $cause }
write-link-loop = its symbolic links form a loop
write-is-folder = it is a folder
write-read-only = the file is read-only
write-no-folder = the folder { $folder } does not exist
write-copy-kept = { $cause }; the new contents are whole in { $copy }

recovery-minutes-ago =
    { $count ->
        [one] 1 minute ago
       *[other] { NUMBER($count) } minutes ago
    }

command-new = New
command-open = Open…
command-save = Save
command-save-as = Save as…
command-import = Import a list…
command-paste-list = Paste a list…
command-export = Export…
command-copy-picture = Copy picture
command-print = Print…
command-quit = Quit
command-undo = Undo
command-redo = Redo
command-run = Run
command-keep-searching = Keep searching
command-pause = Pause or resume
command-stop = Stop
command-plan = Plan
command-classroom = Classroom
command-next-area = Next part of the window
command-previous-area = Previous part
command-look-system = As the system
command-look-light = Light
command-look-dark = Dark
command-fractions = Inches as fractions
command-plots = Plots of the run
command-zoom-in = Larger
command-zoom-out = Smaller
command-actual-size = Actual size
command-help = Keyboard shortcuts
command-about = About platecut
command-run-hint = Search for a new plan
command-keep-searching-hint = Go on from the plan shown; it can only get better
command-stop-hint = End the search and keep its best plan
command-copy-picture-hint = Copy the sheet shown, to paste into a document
command-print-hint = Open the printout for the shop floor
command-export-hint = Save the plan as a picture, a printout, a list or a machine file

example-kitchen = Kitchen on a panel saw
example-glazing = Glazing order
example-steel = Laser-cut steel
example-fabric = Fabric roll
example-case-1 = Case 1
example-case-2 = Case 2
example-case-3 = Case 3
example-worked = Worked example

status-copy-rows-first = Copy rows in a spreadsheet first, then paste them here.
unavailable-in-classroom = That works in Plan. Classroom has its own buttons.
unavailable-while-running = The search is still running.
unavailable-without-plan = There is no plan yet. Run first.
unavailable-after-change = The job has changed. Run again.
unavailable-without-search = No search is running.
unavailable-undo = There is nothing to undo.
unavailable-redo = There is nothing to redo.

picker-save-job = Save the job
picker-projects = platecut project
picker-import = Import a list
picker-lists-and-jobs = Lists and jobs
picker-open-job = Open a job or a list
picker-jobs-and-lists = Jobs and lists
save-without-cell = Saved { $title }, but not "{ $text }" in { $place }: the file has the value from before.
save-without-cell-title = A cell is not saved
save-done = Saved { $title }.
open-failed = Cannot open the file
open-invalid-plan = the file's plan is not valid, so it is left out: { $fault }

help-move = Move
help-move-keys = Tab, Enter, arrows
help-edit = Edit the cell, or tick it
help-edit-keys = F2, Space
help-select-cells = Select cells
help-select-cells-keys = Shift+arrows
help-select-row = Select the row
help-select-row-keys = Shift+Space
help-cancel = Cancel, or leave the table
help-cancel-keys = Esc
page-job = Job
help-table = In a table
help-classroom = In Classroom
help-classroom-keys = Its keys
help-classroom-keys-place = Under the keyboard button
help-sheet = On a sheet
help-window = Window
help-menus = Menus
about-terminal = It also works from a terminal: try platecut --help.

page-sheets = Sheets
page-plots = Plots
notice-more = … and { $count } more.
notice-dismiss = Dismiss
drop-file = Drop a job or a part list

menu-file = File
menu-edit = Edit
menu-examples = Examples
menu-view = View
menu-help = Help
menu-recent = Recent
menu-shop-examples = From the shop
menu-classic-examples = One plate, from the classic method

autosave-failed = The autosave failed: { $error }.

picker-export = Export to
unsaved-search = The search for { $title } is still running. Save ends it, and keeps its best plan.
unsaved-changes = { $title } has changes that are not saved.
unsaved-title = Save the changes?
changed-on-disk = Another window or program has written { $title } since it was opened here.
changed-on-disk-title = The file has changed
not-saved-title = The job is not saved
out-of-date-question = The job has changed since this plan was made, so the plan may not match the tables.
out-of-date-title = The plan is out of date
recovery-title = Restore unsaved work?
recovery-done = Restored { $title }. It is not saved yet.
open-waiting = Opening…

status-piece-cannot-be-cut = { $piece } cannot be cut: { $cause }
status-paused = Paused.
status-searching = Searching. Stop keeps the best plan so far.
status-example = This is an example. Press Run. For a job of your own, paste your list, or choose File > New.
status-ready-without-kerf = Ready to run, but with no room for the cuts. Choose a machine, or type its kerf.
status-ready = Ready to run.
status-hide-plots = Hide plots
status-show-plots = Show plots

picker-cannot-open = Cannot open { $folder }: { $error }
picker-parent = Parent folder
picker-home = Home folder
picker-no-files = No files of this kind here
picker-name = Name
picker-file-name = File name
picker-exists = { $file } exists already. Replace it?
picker-replace = Replace
picker-open = Open
answer-cancel = Cancel
picker-all-files = Show all files
picker-no-name = Choose a file, or type its name.
picker-no-folder = There is no folder { $folder }.
picker-no-file = There is no file { $file }.

picker-waiting = Choose the file in the system's dialog.
picker-choose-here = Choose it here instead

picker-any-file = All files

-instead = To plan without a window, run: platecut solve FILE
display-none = there is no display to open the window on. { -instead }
display-needs-libraries =
    the window needs { $libraries }. On Debian or Ubuntu: sudo apt install { $packages }
    { -instead }
display-unreachable =
    the window cannot open: the display cannot be reached.
    { -instead }
display-needs-opengl =
    { $system ->
        [linux] the window cannot open: it needs an OpenGL driver. On Debian or Ubuntu: sudo apt install libgl1 libegl1 libgl1-mesa-dri
       *[other] the window cannot open: it needs an OpenGL driver.
    }
    { -instead }
display-failed =
    the window cannot open: { $error }
    { -instead }

answer-do-not-save = Don't save
answer-overwrite = Overwrite
answer-run-again = Run again
answer-use-old-plan = Use the old plan
answer-ok = OK
answer-restore = Restore
answer-discard = Discard
answer-ask-next-time = Ask next time

recovery-question =
    { $rows ->
        [one] platecut closed without saving { $title }, with 1 row of pieces. It was last changed { $when }.
       *[other] platecut closed without saving { $title }, with { $rows } rows of pieces. It was last changed { $when }.
    }
recovery-moments-ago = less than a minute ago
recovery-hours-ago = { $count } hours ago
recovery-days-ago = { $count } days ago

status-undone = Undone: { $step }.
status-redone = Redone: { $step }.
status-effort = { NUMBER($moves) } layouts tried in { $seconds } s
status-read = Read { $rows }.
status-read-without-stock = Read { $rows }. Now add the stock to cut them from.
menu-undo-step = Undo { $step }
menu-redo-step = Redo { $step }
about-product = Plans how to cut rectangles from plates, sheets and rolls by simulated annealing.
about-licence = MIT licence. The font is Noto Sans, and the icons are Lucide.
search-failed-title = The search failed

set-aside-title = A file of platecut's own is damaged
set-aside = It could not be read, so it is kept as { $file }.
save-project-name = { $plan } project

machine-question-title = What will cut this job?
machine-question = A cut takes away material. With no kerf, pieces lie edge to edge and come out too small.
machine-question-kerf = kerf { $kerf }
machine-question-none = No kerf
machine-question-own = Type my own kerf
