"""One person's Telegram client."""

from itertools import count

from tests.support.bot_api import BOT, chat_of

_user_ids = count(100_001)


class Phone:
    def __init__(self, api, language="en", name="Ana", chat=None, topic=None, user_id=None):
        self.api, self.id, self.topic = api, user_id or next(_user_ids), topic
        self.chat = chat or self.id
        self.user = {"id": self.id, "is_bot": False, "first_name": name}
        self.user |= {"language_code": language} if language else {}

    @property
    def inbox(self):
        return self.api.chats[self.chat]

    def message(self, text=None, **more):
        fields = {"message_id": next(self.api.ids), "date": 1, "chat": chat_of(self.chat)}
        fields |= {"from": self.user} | ({"text": text} if text else {})
        if self.topic:
            fields |= {"message_thread_id": self.topic, "is_topic_message": True}
        if self.chat < 0 and not (text or "").startswith("/"):
            fields["reply_to_message"] = {**fields, "from": BOT, "text": "a question"}
        return fields | more

    def tapping(self, data, message=None):
        tap = {"id": f"tap{next(self.api.ids)}", "from": self.user, "chat_instance": "1"}
        return {
            "callback_query": tap | {"data": data, "message": (message or self.inbox[-1]).json()}
        }

    def button(self, label):
        """The data and the message of the latest button that starts with this label."""
        return next(
            (button["callback_data"], message)
            for message in reversed(self.inbox)
            for button in message.buttons
            if button["text"].startswith(label)
        )

    async def send(self, update, expecting=""):
        """The first message from now on that holds the expected text."""
        seen = len(self.inbox)
        self.api.push(update)
        return await self.receive(expecting, seen)

    async def receive(self, expecting, seen=0):
        def arrived():
            return next((each for each in self.inbox[seen:] if expecting in each.text), None)

        return await self.api.until(arrived, self.chat)

    async def say(self, *texts, expecting=""):
        for n, text in enumerate(texts, 1):
            last = n == len(texts)
            reply = await self.send({"message": self.message(text)}, expecting if last else "")
        return reply

    async def tap(self, *labels):
        for label in labels:
            reply = await self.send(self.tapping(*self.button(label)))
        return reply

    async def toast(self, data, message=None):
        """The answer to a tap."""
        tap = self.api.push(self.tapping(data, message))["callback_query"]["id"]
        return (await self.api.until(lambda: self.api.answers.get(tap), "answers")).get("text", "")

    async def query(self, text):
        query = {"id": f"query{next(self.api.ids)}", "from": self.user, "query": text, "offset": ""}
        self.api.push({"inline_query": query})
        return await self.api.until(lambda: self.api.answers.get(query["id"]), "answers")

    def photographing(self, content, **more):
        """In two sizes, as Telegram sends a photo."""
        file_id = f"file{next(self.api.ids)}"
        self.api.files[file_id] = content
        sizes = [
            {"file_id": name, "file_unique_id": name, "width": side, "height": side}
            for name, side in (("thumbnail", 90), (file_id, 1280))
        ]
        return {"message": self.message(photo=sizes, **more)}

    def recording(self, content, kind="voice", seconds=5, **more):
        """A voice note, an audio file or a round video."""
        file_id = f"file{next(self.api.ids)}"
        self.api.files[file_id] = content
        sound = {"file_id": file_id, "file_unique_id": file_id, "duration": seconds, "length": 240}
        return {"message": self.message(**{kind: sound}, **more)}

    def uploading(self, name, content):
        file_id = f"file{next(self.api.ids)}"
        self.api.files[file_id] = content
        document = {"file_id": file_id, "file_unique_id": file_id, "file_name": name}
        return {"message": self.message(document=document)}
