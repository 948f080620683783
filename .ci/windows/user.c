/* user SCRIPT: plays a user of Windows. Each line of the script, which is in UTF-8, is one of these:
 *
 *   hold FILE                   opens the file as Excel does, and keeps it open
 *   start COMMAND               starts a program in this console
 *   ready                       waits until that program reads single keys
 *   key DOWN CODE CHAR STATE    adds a key event, as the console reports it
 *   send                        sends the events that were added, all at once, and pauses
 *   copy TEXT                   puts the text on the clipboard
 *   paste FILE                  writes the clipboard to the file, in UTF-16
 *   running                     fails if the program ends within some seconds
 *   kill                        ends the program, as closing its window does
 *
 * The exit code is the program's, or 99 if a line fails.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

enum { FAILED = 99, MAX_LINE = 4096, MAX_EVENTS = 4096, PAUSE_MS = 500, RUNNING_MS = 4000, TIMEOUT_MS = 60000 };

static HANDLE console;
static PROCESS_INFORMATION program;
static INPUT_RECORD events[MAX_EVENTS];
static DWORD event_count;

static BOOL wait_until_ready(void) {
    DWORD mode = ENABLE_LINE_INPUT;
    for (int waited = 0; (mode & ENABLE_LINE_INPUT) && waited < TIMEOUT_MS; waited += PAUSE_MS) {
        GetConsoleMode(console, &mode);
        Sleep(PAUSE_MS);
    }
    return !(mode & ENABLE_LINE_INPUT);
}

static BOOL add_key(const wchar_t *numbers) {
    unsigned down, code, character, state;
    if (event_count == MAX_EVENTS || swscanf(numbers, L"%u %u %u %u", &down, &code, &character, &state) != 4) {
        return FALSE;
    }
    KEY_EVENT_RECORD key = {down, 1, code, MapVirtualKeyW(code, MAPVK_VK_TO_VSC), {character}, state};
    events[event_count++] = (INPUT_RECORD){KEY_EVENT, {key}};
    return TRUE;
}

static BOOL send_keys(void) {
    DWORD written;
    BOOL is_sent = WriteConsoleInputW(console, events, event_count, &written);
    event_count = 0;
    Sleep(PAUSE_MS);
    return is_sent;
}

static BOOL copy(const wchar_t *text) {
    HGLOBAL memory = GlobalAlloc(GMEM_MOVEABLE, (wcslen(text) + 1) * sizeof *text);
    wcscpy(GlobalLock(memory), text);
    GlobalUnlock(memory);
    return OpenClipboard(NULL) && EmptyClipboard() && SetClipboardData(CF_UNICODETEXT, memory) && CloseClipboard();
}

static BOOL paste(const wchar_t *name) {
    const wchar_t *text = OpenClipboard(NULL) ? GlobalLock(GetClipboardData(CF_UNICODETEXT)) : NULL;
    FILE *file = text ? _wfopen(name, L"wb") : NULL;
    return file && fwrite(text, sizeof *text, wcslen(text), file) && fclose(file) == 0 && CloseClipboard();
}

static BOOL play(const char *word, wchar_t *rest) {
    STARTUPINFOW startup = {sizeof startup};
    if (!strcmp(word, "hold"))
        return CreateFileW(rest, GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL) != INVALID_HANDLE_VALUE;
    if (!strcmp(word, "start")) return CreateProcessW(NULL, rest, NULL, NULL, FALSE, 0, NULL, NULL, &startup, &program);
    if (!strcmp(word, "ready")) return wait_until_ready();
    if (!strcmp(word, "key")) return add_key(rest);
    if (!strcmp(word, "send")) return send_keys();
    if (!strcmp(word, "copy")) return copy(rest);
    if (!strcmp(word, "paste")) return paste(rest);
    if (!strcmp(word, "running")) return WaitForSingleObject(program.hProcess, RUNNING_MS) == WAIT_TIMEOUT;
    if (!strcmp(word, "kill")) return TerminateProcess(program.hProcess, 0);
    return FALSE;
}

static int fail(const char *word) {
    fprintf(stderr, "user: %s failed (%lu)\n", word, GetLastError());
    TerminateProcess(program.hProcess, FAILED);
    return FAILED;
}

int main(int count, char **arguments) {
    FILE *script = count == 2 ? fopen(arguments[1], "r") : NULL;
    if (!script) return fail("the script");
    console = CreateFileW(L"CONIN$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_EXISTING, 0, NULL);
    char line[MAX_LINE];
    wchar_t rest[MAX_LINE];
    while (fgets(line, sizeof line, script)) {
        const char *word = strtok(line, " \n"), *after = strtok(NULL, "\n");
        MultiByteToWideChar(CP_UTF8, 0, after ? after : "", -1, rest, MAX_LINE);
        if (!play(word, rest)) return fail(word);
    }
    DWORD code;
    if (WaitForSingleObject(program.hProcess, TIMEOUT_MS) != WAIT_OBJECT_0 || !GetExitCodeProcess(program.hProcess, &code)) {
        return fail("the wait for the program");
    }
    return code;
}
