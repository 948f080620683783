"""Lines for the script of user.c: the key events that the console of Windows reports for what a user does."""

ALT, NUMPAD_0, SPACE = 0x12, 0x60, 0x20
LEFT_ALT_DOWN, LEFT_CTRL_DOWN, ALT_GR_DOWN = 0x2, 0x8, 0x9
# Each with its virtual key code and its character.
NAMED = {"Enter": (0x0D, "\r"), "Tab": (0x09, "\t"), "Down": (0x28, "\0"), "Space": (SPACE, " ")}
NAMED |= {f"F{number}": (0x6F + number, "\0") for number in range(1, 13)}


def event(is_down: bool, code: int, character: str, state: int = 0) -> str:
    return f"key {int(is_down)} {code} {ord(character)} {state}"


def stroke(key: str, state: int = 0) -> list[str]:
    """The press and the release of a named key or a character."""
    code, character = NAMED.get(key) or (ord(key.upper()) if key.isascii() and key.isalnum() else SPACE, key)
    return [event(True, code, character, state), event(False, code, character, state)]


def press(keys: str) -> list[str]:
    """Keys with spaces between them, one after the other."""
    return [line for key in keys.split() for line in [*stroke(key), "send"]]


def with_ctrl(letter: str) -> list[str]:
    control_code = chr(ord(letter) - ord("A") + 1)
    return [event(is_down, ord(letter), control_code, LEFT_CTRL_DOWN) for is_down in (True, False)] + ["send"]


def alt_code(character: str) -> list[str]:
    """The character comes only with the release of Alt."""
    digits = [NUMPAD_0 + int(digit) for digit in f"0{ord(character)}"]
    strokes = [event(is_down, digit, "\0", LEFT_ALT_DOWN) for digit in digits for is_down in (True, False)]
    return [event(True, ALT, "\0", LEFT_ALT_DOWN), *strokes, event(False, ALT, character)]


def dead_key(digit: str, letter: str, result: str) -> list[str]:
    """AltGr with the digit, and then the letter."""
    dead = [event(is_down, ord(digit), "\0", ALT_GR_DOWN) for is_down in (True, False)]
    return [*dead, "send", event(True, ord(letter.upper()), result), event(False, ord(letter.upper()), letter), "send"]


def drop(text: str) -> list[str]:
    """A dropped path or a paste. What the keyboard lacks comes as Alt codes."""
    return [line for character in text for line in (stroke(character) if character.isascii() else alt_code(character))] + ["send"]
