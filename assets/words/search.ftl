search-plan-fails-check = the search made a plan that fails the check, which is a fault in platecut: { $fault }
search-thread-failed = a search thread failed: { $cause }
search-thread-gave-no-reason = it gave no reason
search-seconds-out-of-range = give a number of seconds from 0 to { $most }
search-saved-time-out-of-range = settings, time: give a number of seconds from 0 to { $most }
search-too-many-threads = --threads { $asked } is more than a search can use, so it runs on { $most }
