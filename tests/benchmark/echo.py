"""A default python-telegram-bot echo, which stores nothing."""

import os

from telegram.ext import Application, MessageHandler, filters


async def echo(update, _):
    await update.message.reply_text(update.message.text)


if __name__ == "__main__":
    root = os.environ["ACOPLA_API_URL"]
    builder = Application.builder().token(os.environ["ACOPLA_TOKEN"])
    application = builder.base_url(f"{root}/bot").base_file_url(f"{root}/file/bot").build()
    application.add_handler(MessageHandler(filters.TEXT, echo))
    application.run_polling()
