# Server files and saved servers. $server is a server's name. Keys of the file, such as by-link, are not translated.
server-token = Token
server-password = Password
server-address = Address
server-database = Database
server-column-server = Server
server-file = The server { $file } cannot be used. { $why }
server-file-syntax = Correct line { $line } of its file: { $cause }
server-file-range = Give { $key } a value from { $least } to { $most }.
server-file-dialect = Its dialect must be one of these: { $choices }.
server-file-two-secrets = Give it a user or a token-parameter, but not both.
server-file-query = It needs a query { $key } with { $blank } in it.
server-file-address = Its address must begin with http:// or https://, and have no spaces, user name or password.
server-file-token = Take the token out of its address and its parameters, and put it in NAMESAKE_TOKEN.
server-needs-setting = The server { $server } needs your library's own details. Add it first: { $command }
server-takes-no-setting = The server { $server } takes no --{ $option }. Leave it out.
server-not-built-in = Only these servers take --address, --database or --user: { $choices }. For any other, write those in its file.
server-needs-secret = { $server } needs a token or a password. Put it in the environment variable { $variable }.
server-no-query = The file of { $server } has no query { $key }. Add one.
server-unknown = No server is called { $server }. Name a server file, or one of these: { $choices }.
server-address-for-name = An address alone does not say how to ask a server. Save it with namesake server add, and then give its name.
server-name-taken = A saved server is already called { $server }. Choose another name, or remove that one first.
server-no-name = Give the server a name with a letter or a digit in it.
server-not-saved = No saved server is called { $server }. namesake server lists them.
server-added = Saved in { $file }. Try it: namesake server test { $key }
server-removed = The server { $server } was removed.
server-test-passed = { $server } answered every query that was tried: { $count }.
server-test-no-record = None of them found a record, so the format of its records is not tested.

# What is said whenever a server is used.
server-never-tried = namesake's makers have not tried { $server } live.
server-unconfirmed-link-search = Its search by link is unconfirmed: compare the number of works with your system's.
server-unconfirmed-id-search = Its search for a work by ID is unconfirmed.
server-unconfirmed-name-search = Its search by name is unconfirmed.
server-unconfirmed-authorities = Whether it serves authority records is unconfirmed.
server-unconfirmed-limits = Its limits are unknown.
server-unencrypted = The token or password goes to { $server } unencrypted. Use an https:// address if it has one.

# A server's faults. $cause and $diagnostic are the system's or the server's own words.
server-failed = { $server } did not give what was asked. { $why }
server-unreachable = { $host } cannot be reached ({ $cause }). Check the address, the network and any proxy.
server-certificate = No secure connection to { $host } could be made ({ $cause }). Check the address, and ask your administrator about its certificate.
server-broken = The connection broke ({ $cause }). Try again later.
server-timeout = The server did not answer in time. Try again later, or raise the timeout in its file.
server-denied = The server refused access (HTTP { $status }). Check the token, or the user name and the password.
server-status = The server answered with HTTP { $status }. Check its address, or try again later.
server-busy = The server is busy. Try again in { $minutes } min, as it asks.
server-redirected = The server redirects to { $host }, and nothing was sent there. If you trust that address, put it in the server's file.
server-too-large = An answer was larger than { $megabytes } MB, and was refused. Lower the page in the server's file.
server-not-sru = The answer is not SRU, and may be a web page for logging in or of an error. Check the address, or try again later.
server-damaged = An answer was cut off or damaged. Try again later.
server-not-in-encoding = An answer cannot be read as { $encoding }, and was refused so that no letter is lost. Tell the server's administrator.
server-diagnostic = To the query { $query } the server says: { $diagnostic }. Check the server's file, or ask its administrator.
server-marc21-unexpected = The server's records are MARC 21, but its file names another dialect. Correct the dialect there, or choose another schema.
server-record-refused = In the place of hit { $position } the server says: { $diagnostic }.
server-record-unreadable = Hit { $position } is not a sound MARCXML record with an ID.
server-no-exact-count = The server gives no exact number of hits, so nothing shows that all came.
server-count-changed = The number of hits changed from { $first } to { $later } on the way, so some may have been skipped. Try again.
server-repeated = The server repeated records in the place of others. Try again, or raise the page in its file.
server-ended-early = The server gave nothing from hit { $position } on. It may have a cap: ask its administrator, or get an export.
server-capped = The server gives no more hits than { $cap }. Get the rest in an export.
server-too-many = The hits are more than the { $megabytes } MB that one search may bring. Check the query, or get an export.

# The stages of a fetch. Each must fit on one line of the progress box.
server-retrying = Asking again in { $seconds } s
fetch-stage-authority = Authority records
fetch-stage-first-works = Works
fetch-stage-works = Works: { $received } of { $total }
fetch-stage-known-works = Works by their IDs: { $received } of { $total }
fetch-stage-namesakes = Namesakes
fetch-stage-samples = Works of namesake { $number } of { $total }
fetch-stage-counting = Counting the works
fetch-stage-saving = Importing

# What came of a fetch. $count is fetch-received or fetch-received-of-unknown, and $works a short list of IDs.
fetch-done = Fetched { $heading } (ID { $authority }). Works: { $works }, namesakes: { $namesakes }.
fetch-incomplete = The fetch of { $heading } (ID { $authority }) from { $server } is incomplete, so works may be missing. { $count }
fetch-received = Hits received: { $received } of { $total }.
fetch-received-of-unknown = Hits received: { $received } of an unknown number.
fetch-nothing-came = Authority { $authority } was not fetched from { $server }, and nothing was imported. { $count } { $why }
fetch-not-found = { $server } has no authority { $authority }, and no work that links to it. Search the server for the name to find its ID.
fetch-no-authority = The server has no record of authority { $authority }, so only its works came.
fetch-works-alone = { $server } has no authority search, so only works are fetched. To move works to a namesake who has a record, import that record from a file.
fetch-left-out = Hits that were left out, since they do not have the link: { $count } ({ $works }).
fetch-none-linked = None of the hits has the link. Check by-link and dialect in the server's file.
fetch-missed = The server's search missed works that do have the link ({ $works }), so it may miss others. Check by-link in its file.
fetch-gone = These works link to the authority here, but did not come from the server: { $works }. They may be deleted there. They stay in this catalogue.
fetch-not-imported = These works came, but the import set them aside: { $works }. Resolve that, and fetch again.
fetch-other-person = The catalogue has someone else under ID { $authority }, so the server's record was set aside. Choose between them under conflicts, and fetch again.
fetch-work-refused = Work { $work } did not come. { $why }
fetch-namesakes-incomplete = Not all the namesakes and their works came. { $why }
fetch-many-namesakes = Of the authorities named { $name }, { $received } of { $total } were looked through. If a namesake is missing, search the server and fetch them too.
check-fetch-incomplete = The last fetch of authority { $source } from { $server } was incomplete. { $count } A missed work stays with the wrong person, so fetch it again.
check-not-fetched = Authority { $source } has not been fetched itself, so only some of its works may be here. Fetch it before you split it.

# Searching and verifying on a server.
fetch-no-match = { $server } has nothing for "{ $query }". Servers match whole words, so type the surname in full.
fetch-no-name-search = { $server } cannot be searched by name. Give the authority's ID.
fetch-more-matches = Further matches, not listed: { $count }.
fetch-many-hits = Hits looked through: { $received } of { $total }. Add a forename to narrow them.
fetch-search-incomplete = The list is incomplete. { $count } { $why }
fetch-not-counted = Not all the works could be counted. { $why }
fetch-verify-failed = Nothing was verified. Records received from { $server }: { $received } of { $total }. { $why }
fetch-verify-works-alone = { $server } has no authority search, so only the works were checked, and not the authority records.
verify-summary-of-server = Done: { $done }. Not yet: { $waiting }. Linked elsewhere: { $elsewhere }. Not received: { $absent }.
verify-status-not-from-server = not received

# The application.
tui-keys-server = The library's server
tui-key-search-server = Search a library's server
tui-foot-server = server
tui-key-fetch-again = Fetch this name from a server
tui-key-verify-on-server = Verify the moves on a server
tui-key-servers = Choose, add or test a server
tui-find-on-server = Search { $server } for this
tui-works-may-lack = Works may be missing. Fetch this name from the server ({ $key }).
tui-servers-none = Which system does your library use? namesake only reads from its server, and only when you ask.
tui-servers-choose = Choose the server to ask. namesake only reads from it.
tui-servers-test = Enter tests a server, and makes it the one that is searched.
tui-server-add = Add a server: { $server }
tui-server-add-file = Add a server from its file
tui-server-add-intro = Enter tests the server, and saves it if it answers.
tui-server-example = { $setting }: ask your system's administrator. It looks like { $example }
tui-server-name = Name
tui-server-user = User, if any
tui-server-secret-intro = This server asks who you are. What you type is kept until you quit, and never saved. It can also be set in { $variable }.
tui-empty-field = Fill in the empty field first.
tui-server-remove = Remove a server
tui-server-remove-intro = The saved file of { $server } will be deleted. The records that came from it stay.
tui-server-remove-yes = Yes, remove it
tui-server-asking = Asking { $server }
tui-server-title = Server: { $server }
tui-server-added = { $server } is saved.
tui-server-matches = { $server }: { $query }
tui-server-matches-intro = Enter fetches the authority into your catalogue, and opens it.
tui-server-other = Search another server
tui-verify-splits-on-server = The splits that were checked
