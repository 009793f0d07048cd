// A chapter's Lecture button, and the address ?lecture or ?lecture=SLIDE.
import { listen } from "./controls.js";
import { button, Show } from "./show.js";

const article = document.querySelector("article");
const opener = button("lecture", "Show this chapter as slides", begin, "Lecture");
opener.className = "geonb-lecture-button";
document.querySelector(".article-header-buttons").prepend(opener);

const show = new Show(article, () => opener.focus({ preventScroll: true }));
listen(show);

/** Slides are measured, so their equations, plots and fonts must be there first. */
async function ready() {
  if (document.readyState !== "complete") await new Promise((loaded) => addEventListener("load", loaded));
  await window.MathJax?.startup?.promise;
  if (article.querySelector(".geonb-working")) await document.fonts.load("1em geonb-math").catch(() => {});
  await document.fonts.ready;
}

/** The calculator or section at the top of the window. */
function placeInView() {
  const places = [...article.querySelectorAll("section, .geonb-calc")];
  return scrollY ? places.findLast((place) => place.getBoundingClientRect().top < innerHeight / 3) : null;
}

function linked() {
  return document.getElementById(location.hash.slice(1).split("=")[0]);
}

async function open(place) {
  await ready();
  if (!show.isOpen) show.open(place ?? 1);
}

function begin() {
  const place = placeInView();
  if (!document.fullscreenElement) show.toggleFullScreen();
  open(place);
}

addEventListener("hashchange", () => show.isOpen && linked() && show.goToElement(linked()));

const wanted = new URLSearchParams(location.search).get("lecture");
if (wanted !== null) open(parseInt(wanted) || linked());
