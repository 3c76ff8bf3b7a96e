import signal

from acopla_bot.conversation.events import Typed
from acopla_bot.model.storage import ConversationKey
from acopla_bot.telegram.access import (
    MOST_OWED_IN_A_GROUP,
    MOST_UPDATES,
    WINDOW_SECONDS,
    Access,
    Admission,
    FloodGate,
    Refusal,
)
from acopla_bot.telegram.updates import Incoming, Me, Sender
from acopla_bot.ui.notices import Notice
from tests.support.phone import Phone
from tests.support.process import Bot

IN_A_GROUP = Sender(ConversationKey(1, -1))


def access(allowed=None):
    return Access(Me(9, "bot"), ("GR",), allowed, FloodGate())


def test_the_gate_warns_once_and_reopens():
    gate = FloodGate()
    burst = [gate.admit("ana", n, now=0, sent=0, most=2) for n in range(5)]
    assert burst == [*[Admission.HANDLE] * 2, Admission.WARN, *[Admission.SKIP] * 2]
    assert gate.admit("rui", 8, now=1, sent=0, most=2) is Admission.HANDLE
    assert gate.admit("ana", 9, now=WINDOW_SECONDS + 1, sent=0, most=2) is Admission.HANDLE


def test_a_backlog_after_an_outage_is_no_flood():
    front, sender = access(), Sender(ConversationKey(1, 1))
    backlog = [Incoming(sender, Typed("10"), sent_at=100.0 * n) for n in range(1, 100)]
    assert not any(front.refusal(each, n, 0) for n, each in enumerate(backlog))


def test_chatter_in_a_group_does_not_use_up_ones_turns():
    front, chatter = access(), Incoming(IN_A_GROUP, Typed("hi", overheard=True))
    assert {front.refusal(chatter, n, 0) for n in range(100)} == {None, Refusal()}
    assert front.refusal(Incoming(IN_A_GROUP, Typed("/select", overheard=True)), 100, 0) is None


def test_nobody_fills_a_groups_queue():
    command, front = Incoming(IN_A_GROUP, Typed("/start")), access()
    behind = [front.refusal(command, n, MOST_OWED_IN_A_GROUP) for n in range(2)]
    assert behind == [Refusal(Notice.SLOW_DOWN), Refusal()]
    stranger = [access(frozenset({7})).refusal(command, 1, owed) for owed in (0, 1)]
    assert stranger == [Refusal(Notice.CLOSED), Refusal()]


async def test_a_flood_is_paced_and_noticed_once_while_others_go_on(api, tmp_path):
    async with Bot(api, tmp_path, pacing="on") as bot:
        flooder = Phone(api)
        for _ in range(MOST_UPDATES + 20):
            api.push({"message": flooder.message("/help")})
        assert "1/8" in (await Phone(api).say("/select")).text
        await api.until(lambda: len(flooder.inbox) >= 4, flooder.chat)
        assert flooder.inbox[3].at - flooder.inbox[0].at > 2
        assert bot.sql("SELECT count(*) FROM outbox WHERE instr(parcel, 'Too many')") == [(1,)]
        await bot.stop(signal.SIGKILL)
