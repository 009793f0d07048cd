"""The pieces that a class's pages share. Each page is one file that asks for nothing else."""

from html import escape

from geonb.classroom.class_set import Member, Question
from geonb.core import catalogue
from geonb.report import html, inline


def document(title: str, *articles: str) -> str:
    """`title` is plain text, and each article is HTML that starts on a new sheet of paper."""
    body = "\n".join(f'<article class="geonb-card">{article}</article>' for article in articles)
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<title>{escape(title)}</title><link rel="icon" href="data:,">'
        f"<style>{html.stylesheet()}{html.stylesheet('geonb.classroom')}</style></head>\n"
        f"<body>{body}</body></html>\n"
    )


def heading(title: str, member: Member) -> str:
    name = f"<b><bdi>{escape(member.name)}</bdi></b> " if member.name else ""
    return (
        f'<h1>{escape(title)}</h1><p class="who">{name}<span>ID <b><bdi>{escape(member.id)}</bdi></b></span> '
        f"<span>Seed <b>{member.seed}</b></span></p>"
    )


def question_heading(number: int, question: Question, member: Member) -> str:
    """It repeats the ID, so that a loose page finds its owner."""
    chapter = escape(catalogue.chapter_title(question.chapter))
    return (
        f"<h2><span>{number}. {inline.html(question.declared.title)}</span> "
        f"<small>{chapter} · <bdi>{escape(member.id)}</bdi></small></h2>"
    )
