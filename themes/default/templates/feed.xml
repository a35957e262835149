<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="${site.language}">
<title>${feed.title}</title>
{% if site.description -%}
<subtitle>${site.description}</subtitle>
{% endif -%}
<id>${feed.id}</id>
<link rel="self" type="application/atom+xml" href="${feed.url}"/>
<link rel="alternate" type="text/html" href="${feed.link}"/>
<updated>${feed.updated.isoformat}</updated>
<author><name>${site.author or site.title}</name></author>
<generator>Sheaf</generator>
{% for post in feed.posts -%}
<entry>
<title>${post.title}</title>
<id>${post.permalink}</id>
<link rel="alternate" type="text/html" href="${post.permalink}"/>
<published>${post.date.isoformat}</published>
<updated>${post.updated ? post.updated.isoformat : post.date.isoformat}</updated>
{% for author in post.authors -%}
<author><name>${author}</name></author>
{% endfor %}
{%- for term in post.terms -%}
<category term="${term.name}"/>
{% endfor %}
{%- if post.vars.description -%}
<summary>${post.vars.description}</summary>
{% endif -%}
<content type="html">${str:(post.size > 500000 ? post.summary : post.html)}</content>
</entry>
{% endfor -%}
</feed>
