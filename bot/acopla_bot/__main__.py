from acopla_bot.cli import main

main()
