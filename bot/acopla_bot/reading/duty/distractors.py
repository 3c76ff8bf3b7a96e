"""Numbers and words that look like part of a duty and are not."""

import re

from acopla_bot.reading.numbers import DECIMAL, LINK, START
from acopla_bot.reading.scan import Mark, Scan

_SEVERAL = rf"{DECIMAL}(?:[/-]{DECIMAL}){{0,3}}"
_NO_DUTY_UNIT = r"(?!\d|[.,]\d| ?(?:cv|hp|kw|rpm|polos|poles?|hz)\b(?![ :=]{1,2}\d))"
_SIZE = (
    rf"(?:ø ?)?{DECIMAL}(?:[ .-]?\d?/\d{{1,2}})?{_NO_DUTY_UNIT}"
    r"(?: ?(?:mm|cm|m|pol|polegadas?|inch(?:es)?|in)\b| ?\")?"
)
_VOLTS = r"(?:1[12]\d|[2-7]\d\d|2300|3300|4000|4160|6600|13800)(?:[/-]\d{3,4}){0,3}"
_DEGREES = rf"-?{DECIMAL} ?(?:° ?[cf]?|graus|deg\w{{0,4}}|[cfk]\b)"

_ELECTRICAL = re.compile(
    "|".join(
        [
            rf"\b(?:v|volts|tensao|voltage)[ :=]{{1,2}}{_VOLTS}{_NO_DUTY_UNIT}"
            rf"(?: ?v\b)?(?:\sa[ :=]{{1,2}}{_SEVERAL}{_NO_DUTY_UNIT})?",
            rf"{START}{_VOLTS} ?(?:v|vca|vac|volts?)\b",
            r"\bip ?-?w?\d\dw?\b",
            rf"{START}[13]~(?= |mot)",
            r"\bpartida (?:com |por )?(?:direta|suave|compensadora|estrela(?:.triangulo)?|soft.?starter)\b",
        ]
    )
)
_OTHERS = re.compile(
    "|".join(
        [
            # The rest of a nameplate.
            rf"\b(?:f\.?s|s\.?f|fator de (?:servico|potencia)|(?:service|power) factor|f\.?p|p\.?f"
            rf"|cos ?(?:ø|fi|phi)?|rend\w{{0,6}}|eff\w{{0,7}}|ip/in|ia/in|amps?|corrente nominal"
            rf"|in(?= ?=)){LINK}?{_SEVERAL}{_NO_DUTY_UNIT}",
            rf"\b(?:delta ?t|dt|elev(?:acao)?\.?(?: de temp\w{{0,7}}\.?)?|(?:temp\w{{0,7}} )?rise){LINK}{_DEGREES}",
            rf"{START}{_DEGREES} rise\b|{START}{_SEVERAL} ?a(?=$|[,;.)\n]| [-/|A-Z])",
            rf"{START}\d{{1,3}}[.,]\d\d? ?a(?= [a-z])",
            r"\b(?:regime|duty|reg)[ .:]{1,2}(?:continuo |continuous )?\(?s\d\b|\bs1 \(?continu\w{1,3}",
            rf"\b(?:tempo|corrente|conjugado) de partida{LINK}{DECIMAL}",
            # Angles, and an insulation's class.
            rf"(?:(?<=redutor )|\b(?:ortogonal|angul\w{{1,2}}|angle|desalinhamento|chavetas?|sobe|classe? [bfh]) )"
            rf"(?:(?:a|de|ate|at|of) ){{0,2}}{_DEGREES}(?! ambien)",
            # Other parts' sizes, a pump's model, and a shaft given again in another unit.
            rf"\bdiametro do cubo{LINK}{_SIZE}|{START}[3-9] furos{LINK}{_SIZE}|\bh ?= ?{DECIMAL} ?m\b",
            rf"{START}\d\d? de chaveta\b|\bx \d\d? chaveta\b(?! \d)|{START}\d{{2,3}}-(?:125|160|200|250|315|400)\b{_NO_DUTY_UNIT}",
            rf"(?:(?<=mm)|(?<=\")|(?<=pol)) ?(?:\({_SIZE}\)|= ?{_SIZE})",
            rf"(?<!ex )(?<!eixo d[oa] )\b(?:rotor|impeller|polias?|pulleys?|sheave|chavetas?|keyways?|key|rasgo|keyseat|tambor"
            rf"|flange|tubo|tubulacao|pipe|succao|recalque|helice|largura|width|comprimento|length|altura"
            rf"|distancia|dbse|passo|volante|externo)(?: (?:do|da|de|entre|of) [a-z]{{3,12}}| dia\w{{0,6}})?"
            rf"(?: com| with| tem)?{LINK}(?!\d furos){_SIZE}(?: ?x ?{_SIZE}){{0,2}}",
            rf"{START}{_SIZE}(?: ?x ?{_SIZE}){{0,2}} (?:(?:de (?:comprimento|largura|altura)|long|wide)"
            rf"|(?:dia\w{{0,5}} )?(?:impeller|pulley|keyway|key|rotor|pipe)(?!(?: de| of)?[ :]{{1,2}}[\dø]))\b",
            # What is pumped, and how hot it is.
            rf"\b(?:agua|caldo|leite|melaco|vinhaca|fluido|oleo|produto|liquido|gas|gases|vapor|ar|water|oil|fluid|product|steam|air)"
            rf"(?: quentes?| termico| gelada| fria| temp\w{{0,7}})?(?: a| de| at| em|:)? {_DEGREES}",
            rf"{START}{_DEGREES} (?:water|oil|fluid|steam|de inclinacao|inclin\w{{0,6}})\b",
            rf"\binclin\w{{0,6}}(?: a| em| at)?{LINK}{_DEGREES}",
            # Times of day, deadlines, references and prices.
            r"(?<!partidas )(?<!starts )\b(?:em|in|daqui(?: a)?|dentro de) (?!24)\d\d? ?(?:h|hs|horas?|hours?|hrs?)\b"
            r"(?! ?/| (?:por|ao|a|per) d| diari)",
            r"\b(?:ate as|(?:depois|antes) das|(?<!\dh )(?<!\d )as|ha|faz|em ate|prazo(?: de)?|entrega(?: em)?|within|hoje|amanha"
            r"|parad[oa](?: ha)?|down for) \d{1,3} ?(?:h|hs|horas|hours|hrs)\b",
            rf"\b(?:pedido|order|nf|os|tag|serie|serial|s/n|modelo|model|ano|year|item|lote|ramal|fone|tel"
            rf"|cotacao|orcamento|quote|po|n°)[ :#.n°]{{1,5}}\d[\d./-]{{0,14}}{_NO_DUTY_UNIT}(?![a-z/]| tm)",
            r"\$ ?[\d.,]{1,14}|\(?\b\d\d\)? ?9?\d{4}[ -]\d{4}\b(?! ?rpm)|\b\d\d?/\d\d?/(?:19|20)\d\d\b",
            # Machines' and drivers' names in other senses.
            r"\b(?:em torno|wear and tear|prensa.?cabos?|fan.cooled|(?:steel|paper|saw|feed|flour) mill"
            r"|prova de explosao|partida eletrica|electric start|oleo diesel|diesel (?:fuel|oil|transfer)"
            r"|(?:elemento|cruzeta) de borracha|rubber (?:element|insert|spider)|corrente continua)\b",
            r"\b(?:para|p/|for|transferencia de|(?:forno|caldeira|queimador) a) (?:diesel|gasolina|gasoline|petrol)\b(?! engine| motor| \d+ ?c[iy]l)",
            r"(?:(?<=exaustor )|(?<=soprador )|(?<=ventilador ))turbina\b(?! a )|\bturbina(?= do (?:exaustor|soprador|ventilador))",
            r"(?<=gerador )eletrico\b|(?<=acoplamento )de borracha\b|\b[24] tempos\b|\bcliente:? moinho\b",
            r"\b(?:nao|not)(?: eh?)? (?:eletric[oa]|electric|diesel|centrifug\w{1,2})\b",
            r"(?<=redutor )(?:de |tipo )?(?:coroa e )?rosca sem.fim",
        ]
    )
)

# Demands that the catalogues' method has no place for. A motor's own factor is at most 1.4.
_UNUSED = re.compile(
    rf"\b(?:f\.?[sc]|s\.?f|fator(?: de servico| de seguranca)?|(?:service|safety) factor){LINK}"
    rf"(?:1[.,][5-9]\d?|[2-9](?:[.,]\d\d?)?){_NO_DUTY_UNIT}"
    rf"|\btorque(?: [a-z]{{2,8}}){{0,3}}{LINK}{DECIMAL} ?(?:n[ .]?m|kgf?[ .]?m)\b"
)


def drop(scan: Scan) -> None:
    if re.search("[a-z$/-]", scan.text):
        scan.facts["unused"] = next((found[0] for found in scan.take(_UNUSED)), None)
        scan.take(_ELECTRICAL, Mark.ELECTRICAL)
        scan.take(_OTHERS)
