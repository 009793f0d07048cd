"""Takes the place of geonb.widgets in the runtime's tests, and uses each thing that the page offers."""

import ipywidgets as w


def mount(spec, host):
    if spec.get("broken"):
        raise ValueError("no such calculator")
    slider = w.IntSlider(int(host.load("value") or 1), max=100)
    shown, note, rows = w.HTML(), w.HTML(), w.VBox()

    def show(_=None):
        shown.value = f'<b class="square">{slider.value**2}</b>'
        host.save("value", str(slider.value))

    def add_row():
        row = w.Text("row")
        rows.children = [row]
        row.value = "changed as it opened"

    def remove_row():
        (row,) = rows.children
        rows.children = []
        for widget in (row.layout, row.style, row):
            widget.close()

    def convert():
        import pint

        return f"{pint.UnitRegistry().Quantity(1, 'furlong').m_as('m'):.1f}"

    def rare_module():
        import wave

        return wave.__name__ + "é".encode("cp1252").hex()

    def button(label, action):
        widget = w.Button(description=label)
        widget.on_click(lambda _: setattr(note, "value", f'<i class="note">{action()}</i>'))
        return widget

    slider.observe(show, "value")
    show()
    present = w.Button(description="Present")
    present.add_class("geonb-present")
    radical = "<msqrt><mfrac><mfrac><mi>a</mi><mi>b</mi></mfrac><mi>σ</mi></mfrac></msqrt>"
    return w.VBox(
        [
            slider,
            shown,
            w.HTML(f'<span class="state">{host.linked_state}</span>'),
            w.HTML(f'<math display="block"><mrow><mo>(</mo>{radical}<mo>)</mo></mrow></math>'),
            rows,
            note,
            present,
            button("Add", add_row),
            button("Remove", remove_row),
            button("Count", lambda: len(w.widgets.widget._instances)),
            button("Copy", lambda: host.copy(host.link("φ = 30% #1"))),
            button("Convert", convert),
            button("Rare", rare_module),
        ]
    )
