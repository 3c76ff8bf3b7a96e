"""A shop: its details and logo, and the people who share it."""

from acopla_bot.conversation.events import JobDone, LinkOpened, Sent
from acopla_bot.conversation.feature import Command, Feature, MenuButton, OnIntent
from acopla_bot.conversation.router.rows import DETAILS
from acopla_bot.features.shop import details, logo, members
from acopla_bot.ui.actions import Action

FEATURE = Feature(
    commands=(Command("shop", "Your shop's details and people", members.command, rank=53),),
    buttons={
        members.SHOP: members.shop,
        members.INVITE: members.invite,
        members.JOIN: members.join,
        members.REMOVE: members.remove,
        members.LEAVE: members.leave,
        Action.SELLER: details.tapped,
        details.PIX: lambda turn, key: details.chosen(turn, "pix_key", key),
        details.CHOOSE: details.chosen,
        details.REPLACE: details.replace,
        details.LOGO: logo.tapped,
    },
    intents=(OnIntent(DETAILS, details.unasked),),
    tasks=(details.ALL, details.ONE),
    events={LinkOpened: members.invited, Sent: logo.received, JobDone: logo.came_back},
    jobs=(logo.ShrinkLogo,),
    menu=(MenuButton("My shop", (members.SHOP,), rank=115, under_more=True),),
)
