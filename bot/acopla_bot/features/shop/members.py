"""/shop, and its people: inviting, joining, removing and leaving."""

from acopla_bot.conversation.events import LinkOpened
from acopla_bot.conversation.privacy import in_shop, require_owner
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.shop import details
from acopla_bot.features.shop.stored import Invite, Join, Leave, OpenInvitation, Remove
from acopla_bot.model.shop import Members
from acopla_bot.ui.actions import Action
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Button, Screen, bold, button, lines, paragraphs, rows, shortened

SHOP, INVITE, JOIN = "shop", "shop_invite", "shop_join"
REMOVE, LEAVE = "shop_remove", "shop_leave"
_PREFIX, _SURE = "j_", "sure"  # An invitation's payload is j_<token>.
_MOST_MEMBERS = 30  # So that all their buttons fit one message.


def command(turn: Turn, text: str) -> Turn:
    return details.given(turn, turn.parse(text)) if text else shop(turn)


def shop(turn: Turn) -> Turn:
    t, shop = turn.t, turn.shop
    heading = lines(bold(t("My shop")), details.listed(t, shop))
    if not shop.is_owner:
        role = t(
            "You are a member. Only {owner} changes prices and details.", owner=shop.owner_name
        )
        leave = button(t("Leave the shop"), LEAVE, shop.membership)
        return turn.show(Screen(paragraphs(heading, role), rows([leave])))
    members = turn.recall(Members())
    people = [
        t("{n}. {name}, since {date}", n=n, name=each.name, date=t.date(each.since))
        for n, each in enumerate(members, 1)
    ]
    removals = (
        button(t("Remove {name} ({n})", name=each.name, n=n), REMOVE, each.key)
        for n, each in enumerate(members, 1)
    )
    alone = t("Invite your salespeople to share your price list, letterhead and quote numbers.")
    screen = Screen(
        paragraphs(
            heading, details.how(t), lines(bold(t("Members")), *people) if people else alone
        ),
        rows(
            [
                button(t("Invite"), INVITE),
                button(t("Your details"), Action.SELLER, ""),
                button(t("Logo"), details.LOGO, ""),
                *removals,
            ]
        ),
    )
    return turn.keep(details.GivingDetails(), undoable=False).show(screen)


def invite(turn: Turn) -> Turn:
    require_owner(turn)
    t, context = turn.t, turn.context
    if context.link_prefix is None:
        raise Refused(t("Invitations work only on Telegram."))
    if len(turn.recall(Members())) >= _MOST_MEMBERS:
        raise Refused(t("A shop can have {n} members at most.", n=_MOST_MEMBERS))
    about = t(
        "Send this link to one salesperson. It works once, within 24 hours. Whoever joins sees your prices, stock and quotes, and quotes in your shop's name."
    )
    return turn.do(Invite(turn.secret, _name(turn), context.now)).say(
        Screen(paragraphs(about, f"{context.link_prefix}{_PREFIX}{turn.secret}"))
    )


def invited(turn: Turn, link: LinkOpened) -> Turn | None:
    if not link.payload.startswith(_PREFIX):
        return None
    t, token = turn.t, link.payload.removeprefix(_PREFIX)
    if obstacle := _obstacle(turn, token):
        return turn.say(Screen(obstacle))
    invitation = turn.recall(OpenInvitation(token, turn.context.now))
    assert invitation
    text = lines(
        bold(invitation.shop_name) if invitation.shop_name else None,
        t(
            "{owner} invites you to the shop. You would quote with its price list, letterhead and numbers, and its people would see those quotes. Your own list, details and quotes stay private, and come back when you leave.",
            owner=invitation.owner_name,
        ),
    )
    buttons = [button(t("Join"), JOIN, token), button(t("Not now"), Action.HOME)]
    return turn.say(Screen(text, rows(buttons)))


def join(turn: Turn, token: str) -> Turn:
    t, membership = turn.t, turn.fresh_id
    if obstacle := _obstacle(turn, token):
        return turn.say(Screen(obstacle))
    turn = in_shop(turn.do(Join(token, membership, _name(turn), turn.context.now)), membership)
    joined = t("You have joined the shop. Prices and quotes now come from it.")
    return turn.show(Screen(joined, rows([button(t("My shop"), SHOP)])))


def _obstacle(turn: Turn, token: str) -> str | None:
    t, invitation = turn.t, turn.recall(OpenInvitation(token, turn.context.now))
    if not turn.shop.is_owner:
        return t("You are already in a shop. To join another, first leave it in /shop.")
    if invitation is None:
        return t("That invitation has been used, or has expired. Ask for a new one.")
    if invitation.is_own:
        return t("That is your own invitation. Send it to the salesperson.")
    if turn.recall(Members()):
        return t("Your own shop has members. To join another, first remove them in /shop.")
    return None


def remove(turn: Turn, membership: str, sure: str = "") -> Turn:
    require_owner(turn)
    t, names = turn.t, {each.key: each.name for each in turn.recall(Members())}
    if (name := names.get(membership)) is None:
        raise Refused
    if sure != _SURE:
        question = t("Remove {name} from the shop? The quotes that they issued stay.", name=name)
        return _confirm(turn, question, button(t("Yes, remove"), REMOVE, membership, _SURE))
    done = t("{name} has no access now. Unused invitations no longer work either.", name=name)
    return turn.do(Remove(membership)).show(Screen(done, rows([button(t("My shop"), SHOP)])))


def leave(turn: Turn, membership: str, sure: str = "") -> Turn:
    t = turn.t
    if turn.shop.is_owner or membership != turn.shop.membership:
        raise Refused
    if sure != _SURE:
        question = t("Leave the shop? It keeps the quotes that you issued, and your draft goes.")
        return _confirm(turn, question, button(t("Yes, leave"), LEAVE, membership, _SURE))
    gone = t("You are no longer in the shop. Your own list, details and quotes are back.")
    return in_shop(turn.do(Leave()), "").show(Screen(gone))


def _confirm(turn: Turn, question: str, yes: Button) -> Turn:
    return turn.show(Screen(question, rows([yes, button(turn.t("No"), SHOP)])))


def _name(turn: Turn) -> str:
    return shortened(turn.context.person, 24) or "…"
