import pytest

from acopla_bot.reading.parse import parse

WORDINGS = {
    (
        "mark",
        "won",
        (),
    ): """cliente aprovou|o cliente aprovou!|the customer accepted|customer sent the PO
        |aprovaram hoje cedo|Usina Ipê aprovou|Acme said yes|virou pedido|we got the order|ganhamos essa
        |cliente deu o ok|pode marcar como aprovado|they signed off on it|fechamos a venda|it's approved""",
    (
        "mark",
        "lost",
        (),
    ): """perdemos|perdemos essa, comprou no concorrente|cliente desistiu|we lost that one
        |perdemos, não tinha estoque|they turned it down|fechou com outro fornecedor|cliente recusou
        |customer went elsewhere|perdemos por preço|deal fell through""",
    ("mark", "won", (12,)): """fechou o 12|12 aprovado|o orçamento nº 12 foi aprovado|mark 12 as won
        |quote #12 accepted|saiu o pedido do orçamento 12|aprovaram o 12 ontem""",
    (
        "mark",
        "lost",
        (7,),
    ): "orçamento 7 perdido|perdemos o 7|quote 7 was rejected|lost quote no. 7",
    ("reopen", None, (2,)): "reabre o 2|reopen quote 2|volta pra aberto o orçamento 2",
    ("find", None, (12,)): """orçamento nº 12|quote 12|quote no 12|orçamento 12|pull up quote 12
        |me mostra a cotação 12|pdf do 12|qual o status do orçamento 12?|orçamento número 12 por favor""",
    ("find", None, ()): """orçamento da Usina Santa Rita|Northfield's quote|cadê o orçamento do joão
        |the quote for Acme|último orçamento|find quote Acme""",
    ("list", None, ()): "meus orçamentos|show my quotes|orçamentos da Usina Ipê|lista de cotações",
    ("list", "open", ()): "quais orçamentos estão em aberto?|what's still open?|pending quotes",
    (
        "list",
        "won",
        (),
    ): "quanto vendi esse mês|how much did we sell last month|orçamentos aprovados",
}
MARK_NOTHING = """cliente não aprovou|o cliente aprovou?|tomara que aprove|acho que perdemos|ainda não fechou o 12
    |cliente vai aprovar amanhã|they haven't approved yet|hope they accept|did they approve|if we lost it
    |aprovou mas quer desconto|cliente aprovou só o item 1|cliente aprovou com 5% de desconto|quase perdemos
    |has quote 3 been approved|was it accepted|customer didn't accept|não perdemos|cliente aprovou nada"""
OTHER_MATTERS = """quote 12 of those|orçamento 4 desse|orçamento 12 peças|orçamento 4 GR 82|fechou em 900
    |perdemos o cubo|we lost a tooth|pagamento no pix|obs: aprovado pela engenharia|orçamento pra Agro Sul
    |até que eixo ele aceita|tô perdido|manda a proposta pra eu aprovar|cliente Usina Ipê|faz um orçamento"""


def each_of(wordings):
    return [each.strip() for each in wordings.split("|")]


@pytest.mark.parametrize(
    ("text", "meaning"), [(each, key) for key, texts in WORDINGS.items() for each in each_of(texts)]
)
def test_what_is_said_of_a_quote(text, meaning):
    said = parse(text).issued
    assert (said.act, said.status, said.numbers) == meaning


@pytest.mark.parametrize("text", each_of(MARK_NOTHING))
def test_a_denial_a_question_or_a_hope_marks_nothing(text):
    assert parse(text).issued.act == "wonder"


@pytest.mark.parametrize("text", each_of(OTHER_MATTERS))
def test_the_same_words_in_other_matters(text):
    assert parse(text).issued is None
