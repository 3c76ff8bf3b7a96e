"""A spreadsheet of motors in, a parts list out."""

from acopla_bot.conversation.events import JobDone, Sent
from acopla_bot.conversation.feature import Command, Feature, MenuButton
from acopla_bot.features.motor_list import handlers, screens, unknown_machines
from acopla_bot.features.motor_list.jobs import ListTemplate, ListTotals, PartsList
from acopla_bot.ui.actions import Action

FEATURE = Feature(
    commands=(
        Command(
            "list",
            "Size a spreadsheet of motors",
            lambda turn, _: handlers.motor_list(turn),
            rank=50,
            asks_for_a_file=True,
        ),
    ),
    buttons={
        screens.LIST: handlers.motor_list,
        screens.TEMPLATE: handlers.template,
        Action.SIZE_THE_LIST: handlers.declared,
        Action.QUOTE_THE_LIST: handlers.quote,
        unknown_machines.CHOOSE: unknown_machines.choose,
        unknown_machines.ASSUME: unknown_machines.assume,
        unknown_machines.MAKE: unknown_machines.make,
    },
    tasks=(unknown_machines.TASK,),
    events={Sent: handlers.received, JobDone: handlers.came_back},
    jobs=(ListTemplate, PartsList, ListTotals),
    menu=(MenuButton("Motor list", (screens.LIST,), rank=100),),
)
