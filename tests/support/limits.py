"""What Telegram accepts. Each check raises Rejected with a description like Telegram's own."""

import re
from html.parser import HTMLParser

_TAGS = {"b", "i", "u", "s", "a", "code", "pre", "blockquote"}


class Rejected(Exception):
    pass


def require(condition, description):
    if not condition:
        raise Rejected(description)


def length(text):
    """Telegram counts UTF-16 code units."""
    return len(text.encode("utf-16-le")) // 2


class _Html(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open, self.text = [], ""

    def handle_starttag(self, tag, attrs):
        require(tag in _TAGS, f"can't parse entities: unsupported start tag {tag}")
        self.open.append(tag)

    def handle_endtag(self, tag):
        require(self.open[-1:] == [tag], f"can't parse entities: unexpected end tag {tag}")
        self.open.pop()

    def handle_data(self, data):
        self.text += data


def shown_text(text, parse_mode, most=4096):
    if parse_mode:
        require(parse_mode == "HTML", "unsupported parse_mode")
        stray = re.search(r"&(?!(?:lt|gt|amp|quot);)|<(?!/?[a-z]+(?: [^<>]*)?>)", text)
        require(not stray, "can't parse entities: unescaped character")
        html = _Html()
        html.feed(text)
        html.close()
        require(not html.open, "can't parse entities: unclosed tag")
        text = html.text
    require(text.strip(), "message text is empty")
    require(length(text) <= most, "message is too long")
    return text


def buttons_of(markup):
    rows = (markup or {}).get("inline_keyboard", [])
    require(all(1 <= len(row) <= 8 for row in rows), "wrong number of buttons in a row")
    buttons = [button for row in rows for button in row]
    require(len(buttons) <= 100, "too many buttons")
    for button in buttons:
        require(button["text"].strip(), "button text is empty")
        if "url" in button:
            require(re.fullmatch(r"https://[!-~]+", button["url"]), "BUTTON_URL_INVALID")
        else:
            require(1 <= len(button["callback_data"].encode()) <= 64, "BUTTON_DATA_INVALID")
    return buttons


def check_inline_answer(answer):
    results = answer["results"]
    require(len(results) <= 50, "RESULTS_TOO_MUCH")
    require(len({each["id"] for each in results}) == len(results), "RESULT_ID_DUPLICATE")
    for each in results:
        require(1 <= len(each["id"].encode()) <= 64, "RESULT_ID_INVALID")
        content = each["input_message_content"]
        shown_text(content["message_text"], content.get("parse_mode"))
    if button := answer.get("button"):
        require(re.fullmatch(r"[\w-]{1,64}", button["start_parameter"]), "START_PARAM_INVALID")


def check_commands(commands):
    for each in commands:
        require(re.fullmatch("[a-z0-9_]{1,32}", each["command"]), "BOT_COMMAND_INVALID")
        require(1 <= len(each["description"]) <= 256, "BOT_COMMAND_DESCRIPTION_INVALID")
