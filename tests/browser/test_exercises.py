"""An exercise on the built page."""

from playwright.sync_api import expect

from geonb.homework.variants import variant
from geonb.report import inline

CHAPTER, EXERCISE = "cantilever_walls", "first-estimate"
ID = f"exercise-{CHAPTER}-{EXERCISE}"


def test_a_slip_then_the_right_answer_and_a_reload(open_chapter):
    page = open_chapter(CHAPTER, f"#{ID}")
    card = page.locator(f"#{ID}[data-live]")
    card.get_by_label("Seed").fill("41")
    card.get_by_label("Seed").press("Enter")
    problem = variant(CHAPTER, EXERCISE, 41)
    expect(card.locator(".geonb-statement p")).to_have_text(inline.plain(problem.statement))

    wall, length = problem.result, card.get_by_role("textbox", name="How long")
    card.get_by_role("textbox", name="embedment").fill(f"{wall.embedment_depth:.2f}")
    length.fill(f"{1.3 * (wall._inputs.retained_height + wall.embedment_depth):.2f} m")
    card.get_by_role("button", name="Check", exact=True).click()
    slip = card.locator("[data-verdict=slip]")
    expect(slip).to_contain_text("factor")
    section = slip.get_by_role("link").first.get_attribute("href").partition("#")[2]
    assert page.locator(f"section#{section}").count() == 1

    length.fill(f"{wall.total_length * 1000:.0f} mm")
    length.press("Enter")
    expect(card).to_contain_text("Solved")

    page.reload()
    expect(card).to_contain_text("Solved")
    expect(card.get_by_label("Seed")).to_have_value("41")
    expect(length).to_have_value(f"{wall.total_length * 1000:.0f} mm")
