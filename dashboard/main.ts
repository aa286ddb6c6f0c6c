import "@fontsource-variable/inter/wght.css"
import "@fontsource-variable/jetbrains-mono/wght.css"
import { mount } from "svelte"
import "./styles/tokens.css"
import "./styles/base.css"
import Root from "./shell/Root.svelte"

mount(Root, { target: document.body })
