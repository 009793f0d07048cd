# Jupyter Book settings. docs/site.md says how the build works.
title: Foundation Engineering
author: the geonb contributors
copyright: ""
exclude_patterns: [".*", benchmarks, build, dist, docs, geonb, tests, tools]

# geonb.site.extension runs the notebooks itself, in parallel and with a cache.
execute:
  execute_notebooks: "off"

parse:
  myst_enable_extensions: [amsmath, attrs_inline, colon_fence, deflist, dollarmath, substitution]

latex:
  use_jupyterbook_latex: false

sphinx:
  extra_extensions: [geonb.site.extension]
  config:
    language: en
    html_show_copyright: false
    html_context: {default_mode: auto}
    html_theme_options:
      home_page_in_toc: true
      navbar_persistent: []  # the sidebar has the search field
      search_bar_text: Search the book
      use_fullscreen_button: false
      footer_content_items: [extra-footer.html]
    mathjax3_config:
      options: {enableMenu: false}  # its entries load parts that the site does not carry
    myst_heading_anchors: 3
    nb_custom_formats:
      .md: [nbformat.reads, {as_version: 4}]  # the extension hands over each page as an executed notebook
    nb_ipywidgets_js: {}
    nb_merge_streams: true
    nb_render_markdown_format: myst
    nb_render_image_options: {alt: Plot drawn by the code of this cell}
    nb_code_prompt_show: Show code
    nb_code_prompt_hide: Hide code
